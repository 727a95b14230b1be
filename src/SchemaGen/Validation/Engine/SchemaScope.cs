using SchemaGen.Schemas;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// The rule sets in which global names are looked up:
/// first the one that asks, then the others in the order they were combined.
/// </summary>
internal sealed class SchemaScope(RuleSet[] parts, XsdVersion chosen = XsdVersion.Auto)
{
    public RuleSet[] Parts => parts;

    /// <summary>The version in which the schemas that a document names are read.</summary>
    public XsdVersion Version { get; } = Array.Exists(parts, part => part.Is11) ? XsdVersion.Xsd11 : chosen;

    public ElementRule? FindElement(NameEntry name, RuleSet? asker)
    {
        var found = asker?.GlobalElement(asker.SymbolOf(name));
        for (int i = 0; found is null && i < parts.Length; i++)
            found = parts[i] == asker ? null : parts[i].GlobalElement(parts[i].SymbolOf(name));
        return found;
    }

    public AttributeRule? FindAttribute(NameEntry name, RuleSet asker)
    {
        var found = asker.GlobalAttribute(asker.SymbolOf(name));
        for (int i = 0; found is null && i < parts.Length; i++)
            found = parts[i] == asker ? null : parts[i].GlobalAttribute(parts[i].SymbolOf(name));
        return found;
    }

    public TypeRule? FindType(ExpandedName name, RuleSet asker)
    {
        var found = asker.NamedType(name) ?? (BuiltInTypes.Find(name) is { } builtIn ? asker.RuleOf(builtIn) : null);
        for (int i = 0; found is null && i < parts.Length; i++)
            found = parts[i].NamedType(name);
        return found;
    }

    /// <summary>
    /// The rule that judges an attribute of an element of this type: its use, or the declaration that a wildcard finds.
    /// </summary>
    public AttributeRule? AttributeOf(TypeRule type, NameEntry name) => type.FindAttribute(type.Rules.SymbolOf(name))
        ?? (type.AttributeWildcard is { Processing: not WildcardProcessing.Skip } && type.WildcardAdmits(name)
            ? FindAttribute(name, type.Rules)
            : null);

    public IEnumerable<ElementDeclaration> Elements => parts.SelectMany(part => part.Plan.Model.Elements);

    public IEnumerable<TypeDefinition> Types => parts.SelectMany(part => part.Plan.Model.Types);
}
