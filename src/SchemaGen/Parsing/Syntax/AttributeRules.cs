using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// What a DTD does to the attributes of a tag:
/// it collapses the spaces of types other than CDATA, and adds defaults (section 3.3).
/// </summary>
internal sealed class AttributeRules(ReaderState state, DocumentContext context)
{
    private readonly Dictionary<Symbol, ElementRules?> _byElement = [];

    public bool HasDefaults(Symbol element) => Find(element) is { Defaults.Count: > 0 };

    public bool Collapses(Symbol element, Symbol attribute) => Find(element)?.Collapsed.ContainsKey(attribute) == true;

    /// <summary>
    /// Applies the rules to the tag just read, whose attributes are <paramref name="names"/> and
    /// bear <paramref name="stamp"/>.
    /// </summary>
    public void Apply(Symbol element, List<Symbol> names, long stamp, Cursor cursor, int tagStart)
    {
        if (Find(element) is not { } rules)
            return;

        var list = state.Attributes;
        for (int i = 0; i < names.Count; i++)
        {
            if (list.ValueAt(i).IndexOf((byte)' ') >= 0
                && rules.Collapsed.TryGetValue(names[i], out var declared)
                && TryCollapse(list, i))
            {
                CheckStandalone(declared, DtdErrors.ExternalNormalization, cursor, list.Rows[i].NameStart);
            }
        }

        foreach (var (name, value, declared) in rules.Defaults)
        {
            if (name.Stamp == stamp)
                continue;
            if (list.Count == context.Limits.MaxAttributes)
                throw cursor.Fail(LimitErrors.Attributes(list.Count), tagStart);
            context.Charge("Attribute defaults", name.Utf8.Length + value.Length, cursor, tagStart);
            CheckStandalone(declared, DtdErrors.ExternalDefault, cursor, tagStart);

            // The entry is replaced once the tag's namespaces are known.
            list.Add(null!, value, cursor.MarkAt(tagStart), isDefaulted: true);
            names.Add(name);
        }
    }

    private static bool TryCollapse(AttributeList list, int index)
    {
        var value = list.ValueAt(index);
        int start = list.Copies.Length;
        list.Copies.Append(value);
        int length = AttributeValues.Collapse(list.Copies.Span.Slice(start));
        if (length == value.Length)
            return false;

        ref var row = ref list.Rows[index];
        (row.CopyStart, row.CopyLength, row.Flags) = (start, length, row.Flags | AttributeList.RowFlags.Copied);
        return true;
    }

    private void CheckStandalone(DtdAttribute declared, Func<string, Fault> fault, Cursor cursor, int offset)
    {
        if (declared.IsExternal && context.IsStandalone)
            context.ReportInvalid(fault(declared.Name), cursor, offset);
    }

    private ElementRules? Find(Symbol element)
    {
        if (_byElement.TryGetValue(element, out var rules))
            return rules;

        rules = new ElementRules([], []);
        foreach (var declared in context.Dtd!.AttributesOf(element.Text))
        {
            if (declared.Type != DtdAttributeType.CData)
                rules.Collapsed.Add(state.Names.Intern(declared.Name), declared);
            if (declared.DefaultValue is { } value)
            {
                rules.Defaults.Add(new Default(
                    state.Names.Intern(declared.Name), Encoding.UTF8.GetBytes(value), declared));
            }
        }

        return _byElement[element] = rules.Collapsed.Count + rules.Defaults.Count > 0 ? rules : null;
    }

    private sealed record ElementRules(Dictionary<Symbol, DtdAttribute> Collapsed, List<Default> Defaults);

    private sealed record Default(Symbol Name, byte[] Value, DtdAttribute Declared);
}
