using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Conditions;

/// <summary>An inheritable attribute of an ancestor (Structures 1.1, 3.3.5.6).</summary>
internal sealed record InheritedAttribute(NameEntry Name, byte[] Value)
{
    /// <summary>
    /// What the children of an element inherit: its own inheritable attributes, and the rest of what it inherited.
    /// </summary>
    public static InheritedAttribute[] PassedOn(
        TypeRule type, AttributeList attributes, InheritedAttribute[] inherited, SchemaScope schemas)
    {
        List<InheritedAttribute>? own = null;
        for (int i = 0; i < attributes.Count; i++)
        {
            if (schemas.AttributeOf(type, attributes.NameAt(i)) is { IsInheritable: true })
                (own ??= []).Add(new InheritedAttribute(attributes.NameAt(i), attributes.ValueAt(i).ToArray()));
        }

        foreach (var rule in type.Defaults)
        {
            if (rule.IsInheritable && !AttributeValidator.IsWritten(rule, type.Rules, attributes))
                (own ??= []).Add(new InheritedAttribute(rule.Name, rule.Default!));
        }

        if (own is null)
            return inherited;

        var hidden = new HashSet<ExpandedName>();
        foreach (var attribute in own)
            hidden.Add(attribute.Name.Expanded);
        return [.. own, .. inherited.Where(outer => !hidden.Contains(outer.Name.Expanded))];
    }
}
