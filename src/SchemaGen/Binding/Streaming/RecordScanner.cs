using SchemaGen.Binding.Content;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Binding.Streaming;

internal enum Strictness
{
    Unchecked,
    Lenient,
    Strict,
}

/// <summary>Follows a reader's tokens through the schema, and builds the elements whose class is a <typeparamref name="T"/>.</summary>
internal sealed class RecordScanner<T>
    where T : TypedElement
{
    private readonly SchemaBinding _schema;
    private readonly Utf8XmlReader _reader;
    private readonly ValidationPlug? _strictPlug;
    private readonly RecordBuilder _builder = new();
    private readonly Dictionary<ElementBinding, bool> _isRecord = [];

    // The elements around the records; null for one that the schema does not declare.
    private readonly Stack<ElementBinding?> _open = new();
    private ElementBinding? _record;

    public RecordScanner(SchemaBinding schema, Utf8XmlReader reader, ValidationOptions? options, Strictness strictness)
    {
        (_schema, _reader) = (schema, reader);
        if (strictness == Strictness.Unchecked)
            schema.SupplyDtd(reader);
        else if (schema.Set.Attach(reader, options) is var plug && strictness == Strictness.Strict)
            _strictPlug = plug;
    }

    /// <summary>Takes the current token, and gives a record at its end tag.</summary>
    public T? Take()
    {
        if (_record is null && _reader.TokenKind == XmlTokenKind.StartElement)
            Start();
        else if (_record is null && _reader.TokenKind == XmlTokenKind.EndElement)
            _open.Pop();
        if (_record is not { } binding || _builder.Add(_reader) is not { } element)
            return null;

        _record = null;
        Check();
        return binding.Wrap<T>(element);
    }

    /// <exception cref="SchemaGenException">What has been read is invalid.</exception>
    /// <exception cref="ArgumentException">No document of the set could have given a record, which is not the same as an empty one.</exception>
    public void Finish()
    {
        Check();
        if (!_isRecord.ContainsValue(true) && !_schema.HasClass<T>())
            throw new ArgumentException($"{typeof(T)} is no class of this set; stream it from its own set, or stream its parent and use As<T>().");
    }

    private void Check() => _strictPlug?.Result.ThrowIfInvalid();

    private void Start()
    {
        var declared = _open.Count > 0 && _open.Peek() is { } parent ? parent.Bound.BindingOf(_reader.CurrentName) : _schema.Global(_reader.CurrentName);
        var actual = declared;
        for (int i = 0; declared is not null && i < _reader.Attributes.Count; i++)
        {
            if (XsiAttributes.IsType(_reader.Attributes.NameAt(i)) && XsiAttributes.TryResolve(_reader.Attributes.ValueAt(i), _reader.Prefixes, out var type))
                actual = declared.Retyped(type);
        }

        if (IsRecord(actual) || IsRecord(declared))
            _record = declared;
        else
            _open.Push(actual);
    }

    private bool IsRecord(ElementBinding? binding) =>
        binding is not null && (_isRecord.TryGetValue(binding, out bool known) ? known : _isRecord[binding] = binding.NewInstance() is T);
}
