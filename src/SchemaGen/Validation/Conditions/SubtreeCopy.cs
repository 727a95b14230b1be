using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Conditions;

/// <summary>
/// Copies elements for assertions as validation leaves them: with their types and defaults, and with values normalized
/// (Structures 1.1, 3.13.4.1). Comments, processing instructions and the whitespace of element content are left out.
/// </summary>
internal sealed class SubtreeCopy(IConditionTree tree, ValidationRun run)
{
    private readonly ByteBuffer _normalized = new();

    public IConditionTree Tree => tree;

    /// <summary>Adds a start tag, and gives the number of its element. One that has no type is not validated.</summary>
    public int Start(NameEntry name, AttributeList attributes, TypeRule? type)
    {
        int node = tree.StartElement(name);
        if (type?.Version11?.Needs.HasFlag(ConditionNeeds.Prefixes) == true)
            Declare(run.Source.Bindings());

        for (int i = 0; i < attributes.Count; i++)
        {
            var attribute = attributes.NameAt(i);
            var rule = type is null || attribute.IsNamespaceDeclaration
                ? null
                : run.Schemas.AttributeOf(type, attribute);
            AddAttribute(attribute, attributes.ValueAt(i), rule?.Declaration.Type, run.Prefixes);
        }

        foreach (var rule in type?.Defaults ?? [])
        {
            if (!AttributeValidator.IsWritten(rule, type!.Rules, attributes))
                AddAttribute(rule.Name, rule.Default, rule.Declaration.Type, rule.Constraint!.Prefixes);
        }

        return node;
    }

    /// <summary>Adds the whole content of the open element.</summary>
    public void Value(ReadOnlySpan<byte> text, Datatype type, IPrefixResolver prefixes) =>
        tree.Text(Prepare(text, type, prefixes));

    private void AddAttribute(
        NameEntry name, ReadOnlySpan<byte> value, SimpleTypeDefinition? type, IPrefixResolver prefixes) =>
        tree.Attribute(name, type is null ? value : Prepare(value, type.Datatype, prefixes), type);

    private ReadOnlySpan<byte> Prepare(ReadOnlySpan<byte> text, Datatype type, IPrefixResolver prefixes)
    {
        // A prefix may be bound outside the copy.
        if (type.HasQNames)
            Declare(PrefixBindings.Capture(System.Text.Encoding.UTF8.GetString(text), prefixes).Pairs);
        if (WhitespaceText.IsNormal(text, WhitespaceRule.Collapse))
            return text;

        _normalized.Clear();
        type.Normalize(text, _normalized, prefixes);
        return _normalized.Span;
    }

    private void Declare(IEnumerable<KeyValuePair<string, string>> bindings)
    {
        foreach (var (prefix, uri) in bindings)
            tree.Namespace(prefix, uri);
    }
}
