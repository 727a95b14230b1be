using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Model.Sharing;

/// <summary>Makes a set's shapes stand for the types that a library has already.</summary>
internal static class ExternalShapes
{
    /// <summary>Comes after the set has named all its types, so that sharing some renames no other.</summary>
    public static void Assign(IEnumerable<TypeShape> shapes, ExternalClasses libraries)
    {
        foreach (var shape in shapes)
        {
            if (libraries.Find(shape) is not { } type)
                continue;
            shape.External = type;
            shape.Namespace = type.Namespace;
            shape.Name = type.Name;
            if (shape is ClassShape own)
                (own.IsField, own.HasAsyncTwins) = (type.Has(ExternalType.Field), type.Has(ExternalType.AsyncTwins));
        }
    }

    /// <summary>
    /// A library's class casts its children to the library's classes, so this set must make no others for them.
    /// </summary>
    public static IEnumerable<XmlDiagnostic> Faults(IEnumerable<ClassShape> classes) =>
        from user in classes
        where user.External is not null
        from used in user.Properties.Select(property => property.Class).Append(user.Base)
        where used is { External: null, IsTypeClass: true }
        group (user, used) by used.Definition.Location.File into uses
        let first = uses.First()
        select SharingErrors.OwnCopy(
            first.used.Definition.DisplayName, FileContent.NameOf(uses.Key ?? ""), first.user.FullName)
            .At(first.used.Definition.Location);
}
