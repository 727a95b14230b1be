using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Finds the declaration of an inner element from the names of its ancestors. Their siblings need not be valid: in one content model,
/// one name has one type (cos-element-consistent).
/// </summary>
internal static class PlaceInSchema
{
    public static Judge Of(DomElement element, SchemaScope schemas)
    {
        if (element.ParentElement is null)
            return default;

        TypeRule? type = null;
        foreach (var ancestor in element.Ancestors().OfType<DomElement>().Reverse())
            type = NamedType(ancestor, schemas) ?? Child(type, ancestor.NameEntry, schemas).Type;
        return Child(type, element.NameEntry, schemas);
    }

    private static Judge Child(TypeRule? parent, NameEntry name, SchemaScope schemas)
    {
        int symbol = parent?.Rules.SymbolOf(name) ?? -1;
        var slots = parent?.Content?.Slots.Where(slot => slot.Admits(symbol, name, parent.Rules)).ToList() ?? [];
        var rule = slots.Find(slot => slot.Element is not null)?.RuleFor(symbol, parent!.Rules) ?? schemas.FindElement(name, parent?.Rules);
        return rule is null && slots.Exists(slot => slot.Wildcard!.Processing != WildcardProcessing.Strict) ? new Judge(null, parent!.Rules.AnyType) : Judge.By(rule);
    }

    private static TypeRule? NamedType(DomElement element, SchemaScope schemas) =>
        schemas.Parts.Length > 0 && XmlNames.TrySplit(element.GetAttribute(new ExpandedName(XmlNamespaces.Xsi, "type"))?.Trim(), out string prefix, out string local)
            ? schemas.FindType(new ExpandedName(element.LookupNamespace(prefix), local), schemas.Parts[0])
            : null;
}
