using SchemaGen.Schemas.Model;
using SchemaGen.Tree;

namespace SchemaGen.Validation;

/// <summary>What the last validation of a tree found out about its nodes. Later edits do not change it.</summary>
public static class SchemaInfoExtensions
{
    /// <summary>The element's declaration and type; null when no validation has judged it.</summary>
    public static ElementSchemaInfo? GetSchemaInfo(this DomElement element) =>
        (element ?? throw new ArgumentNullException(nameof(element))).Annotation as ElementSchemaInfo;

    /// <summary>
    /// The declaration that judges the attribute; null when its element was not judged, or its type has none for it.
    /// </summary>
    public static AttributeDeclaration? GetDeclaration(this DomAttribute attribute) =>
        (attribute
            ?? throw new ArgumentNullException(nameof(attribute))).ParentElement?.GetSchemaInfo()?.Rule is { } type
            ? new Engine.SchemaScope([]).AttributeOf(type, attribute.NameEntry)?.Declaration
            : null;
}
