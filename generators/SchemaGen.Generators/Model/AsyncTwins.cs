namespace SchemaGen.Generators.Model;

/// <summary>Decides which classes have <c>TryLoadAsync</c> and <c>LoadLenientAsync</c>.</summary>
internal static class AsyncTwins
{
    // Load methods are half of the compiler's work on UBL, where nearly every element is global.
    private const int MostInFull = 100;

    /// <summary>
    /// These names are not reserved, so a set that uses one keeps it, and its classes go without the methods.
    /// </summary>
    private static readonly string[] Names = ["TryLoadAsync", "LoadLenientAsync"];

    public static void Assign(IReadOnlyList<ClassShape> classes)
    {
        var properties = classes.SelectMany(shape => shape.Properties).ToList();
        if (classes.Concat<NamedShape>(properties).Any(shape => Names.Contains(shape.Name)))
            return;

        var documents = classes.Where(shape => shape.IsDocument).ToList();
        if (documents.Count > MostInFull)
        {
            var heads = properties.Select(property => property.Member.Element)
                .Where(head => head is not null)
                .Distinct();
            var children = heads.SelectMany(head => head!.Substitutes.Prepend(head)).ToHashSet();
            documents.RemoveAll(shape => children.Contains(shape.Element!));
        }

        // An element that inherited them would load its base's element in place of its own.
        var chosen = documents.ToHashSet();
        foreach (var shape in classes.Where(shape => shape.IsLoadable))
            shape.HasAsyncTwins = shape.Lineage.Any(chosen.Contains);
    }
}
