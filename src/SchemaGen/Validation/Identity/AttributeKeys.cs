using SchemaGen.Datatypes;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// An element's attributes as fields see them: those written, then its type's defaults that are not.
/// Each one's key is made once, however many constraints want it.
/// </summary>
internal sealed class AttributeKeys(ValidationRun run)
{
    private readonly ByteBuffer _keys = new();
    private (long Element, int Start, int Length)[] _made = new (long, int, int)[8];
    private long _element;

    /// <summary>
    /// The index of the first attribute, from <paramref name="from"/> on, that the field ends in; or -1.
    /// </summary>
    public static int Next(OpenElement element, AttributeList attributes, FieldBranch field, int from)
    {
        var test = field.Attribute!.Value;
        bool exact = test.LocalName is not null;
        if (exact && from > 0)
            return -1;

        for (int i = from; i < attributes.Count; i++)
        {
            if (field.EndsIn(attributes.NameAt(i)))
                return i;
        }

        var defaults = element.Type.Defaults;
        for (int i = Math.Max(from - attributes.Count, 0); i < defaults.Length; i++)
        {
            var name = defaults[i].Declaration.Name;
            if (PathMatcher.Passes(test, name.NamespaceUri, name.LocalName)
                && (exact || !AttributeValidator.IsWritten(defaults[i], element.Type.Rules, attributes)))
            {
                return attributes.Count + i;
            }
        }

        return -1;
    }

    /// <summary>
    /// False for an attribute that a wildcard lets pass unchecked, which has no type and so no value to compare.
    /// </summary>
    public bool TryCopyTo(Selection selection, int field, OpenElement element, AttributeList attributes, int index)
    {
        if (!TryGetKey(element, attributes, index, out var key))
            return false;
        selection.IsSpoilt |= key.IsEmpty;
        selection.SetValue(
            field,
            key,
            index < attributes.Count
                ? attributes.ValueAt(index)
                : element.Type.Defaults[index - attributes.Count].Default);
        return true;
    }

    /// <summary>Gives the field the text of an attribute that has no type, as a string.</summary>
    public static void CopyAsString(Selection selection, int field, ReadOnlySpan<byte> text, ByteBuffer scratch)
    {
        scratch.Clear();
        Datatype.BuiltIn(BuiltInKind.String).TryAppendKey(text, PrefixBindings.None, scratch);
        selection.SetValue(field, scratch.Span, text);
    }

    /// <summary>False as for <see cref="TryCopyTo"/>. The key of an invalid value is empty.</summary>
    public bool TryGetKey(OpenElement element, AttributeList attributes, int index, out ReadOnlySpan<byte> key)
    {
        bool hasType = (index < _made.Length && _made[index].Element == element.Serial)
            || TryMake(element, attributes, index);
        key = hasType ? _keys.Span.Slice(_made[index].Start, _made[index].Length) : default;
        return hasType;
    }

    private bool TryMake(OpenElement element, AttributeList attributes, int index)
    {
        if (_element != element.Serial)
        {
            _element = element.Serial;
            _keys.Clear();
        }

        if (index >= _made.Length)
            Array.Resize(ref _made, index * 2);

        var byDefault = index < attributes.Count ? null : element.Type.Defaults[index - attributes.Count];
        if ((byDefault
            ?? run.Schemas.AttributeOf(element.Type, attributes.NameAt(index)))?.Value.Datatype is not { } type)
        {
            return false;
        }

        int start = _keys.Length;
        bool valid = type.TryAppendKey(
            byDefault is null ? attributes.ValueAt(index) : byDefault.Default,
            byDefault?.Constraint!.Prefixes ?? run.Prefixes,
            _keys);
        _made[index] = (element.Serial, start, valid ? _keys.Length - start : 0);
        return true;
    }
}
