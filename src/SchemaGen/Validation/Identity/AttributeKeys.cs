using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// An element's attributes as fields see them: those written, then its type's defaults that are not. Each one's key is made once,
/// however many constraints want it.
/// </summary>
internal sealed class AttributeKeys(ValidationRun run)
{
    private readonly ByteBuffer _keys = new();
    private (long Element, int Start, int Length)[] _made = new (long, int, int)[8];
    private long _element;

    /// <summary>The index of the first attribute, from <paramref name="from"/> on, that the field ends in; or -1.</summary>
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
            if (PathMatcher.Passes(test, name.NamespaceUri, name.LocalName) && (exact || !AttributeValidator.IsWritten(defaults[i], element.Type.Rules, attributes)))
                return attributes.Count + i;
        }

        return -1;
    }

    /// <summary>False for an attribute that a wildcard lets pass unchecked, which has no type and so no value to compare.</summary>
    public bool TryCopyTo(Selection selection, int field, OpenElement element, AttributeList attributes, int index)
    {
        if (_element != element.Serial)
        {
            _element = element.Serial;
            _keys.Clear();
        }

        if (index >= _made.Length)
            Array.Resize(ref _made, index * 2);

        var byDefault = index < attributes.Count ? null : element.Type.Defaults[index - attributes.Count];
        var text = byDefault is null ? attributes.ValueAt(index) : byDefault.Default;
        ref var made = ref _made[index];
        if (made.Element != element.Serial)
        {
            if ((byDefault ?? run.Schemas.AttributeOf(element.Type, attributes.NameAt(index)))?.Value.Datatype is not { } type)
                return false;
            int start = _keys.Length;
            bool valid = type.TryAppendKey(text, byDefault?.Constraint!.Prefixes ?? run.Prefixes, _keys);
            made = (element.Serial, start, valid ? _keys.Length - start : 0);
        }

        selection.IsSpoilt |= made.Length == 0;
        selection.SetValue(field, _keys.Span.Slice(made.Start, made.Length), text);
        return true;
    }
}
