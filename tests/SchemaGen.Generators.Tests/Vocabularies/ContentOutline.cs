using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>The order of elements that a rebuilt document must keep.</summary>
internal static class ContentOutline
{
    /// <summary>
    /// The names in and below a validated element, in the order of the document. Where XML Schema 1.1 lets repeats or open content
    /// mingle with other children, the members keep only the order within each name.
    /// </summary>
    public static IEnumerable<string> Of(DomElement element)
    {
        bool mingles = element.GetSchemaInfo() is { Rule.Rules.Is11: true, Type: ComplexTypeDefinition type }
            && (type.OpenContent?.Mode == OpenContentMode.Interleave || type.Particle?.Term is ModelGroup { Compositor: Compositor.All });
        var children = mingles ? element.Elements().OrderBy(child => child.Name.ToString(), StringComparer.Ordinal) : element.Elements();
        return children.SelectMany(Of).Prepend(element.Name.ToString());
    }
}
