using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Conditions;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Binding.Content;

/// <summary>Finds the type that the type alternatives of XML Schema 1.1 give an element.</summary>
internal static class ChosenTypes
{
    /// <summary>
    /// For an element at its place.
    /// What validation found holds while the element is unchanged, also in a streamed record.
    /// </summary>
    public static TypeDefinition Of(DomElement element, ElementDeclaration declaration, SchemaBinding schema)
    {
        if (!element.Is(NodeState.Changed)
            && element.Annotation is ElementSchemaInfo info
            && info.Declaration == declaration)
        {
            return info.Type;
        }

        return Within(element.ParentElement, element, declaration, schema);
    }

    /// <summary>
    /// For an element that is about to become a child of <paramref name="parent"/>, or to stand alone.
    /// </summary>
    public static TypeDefinition Within(
        DomElement? parent, DomElement element, ElementDeclaration declaration, SchemaBinding schema)
    {
        var inherited = parent is null ? [] : PlaceInSchema.PassedOnBy(parent, schema.Set.Xsds);
        return Of(StartTag.Of(element, inherited), declaration);
    }

    public static TypeDefinition Of(StartTag tag, ElementDeclaration declaration)
    {
        IConditionTree? tree = null;
        return tag.Select(declaration.Alternatives, ref tree)?.Type ?? declaration.Type;
    }
}
