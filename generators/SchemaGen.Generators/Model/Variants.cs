namespace SchemaGen.Generators.Model;

/// <summary>
/// Finds the derived classes that mean something else than the class of the member in which they stand.
/// </summary>
internal static class Variants
{
    public static void Assign(IReadOnlyList<ClassShape> classes)
    {
        var ofMembers = classes.SelectMany(shape => shape.Properties).Select(property => property.Class).ToHashSet();
        foreach (var variant in classes.Where(IsVariant))
        {
            foreach (var ancestor in variant.Lineage.Skip(1).Where(ofMembers.Contains))
                ancestor.Variants.Add(variant);
        }
    }

    // Another type, or a substitute. Any other element gets its name back from the member that it is assigned to.
    private static bool IsVariant(ClassShape shape) =>
        !shape.IsAbstract && (shape.IsTypeClass || shape.Element!.SubstitutionHead is not null);
}
