using SchemaGen.Binding.Content;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Conditions;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Binding.Streaming;

internal enum Strictness
{
    Unchecked,
    Lenient,
    Strict,
}

/// <summary>
/// Follows a reader's tokens through the schema, and builds the elements whose class is a <typeparamref name="T"/>.
/// </summary>
internal sealed class RecordScanner<T>
    where T : TypedElement
{
    private readonly SchemaBinding _schema;
    private readonly Utf8XmlReader _reader;
    private readonly ReaderValidation? _validation;
    private readonly bool _isStrict;
    private readonly Dictionary<ElementBinding, bool> _isRecord = [];

    // A record becomes rows. With a DTD it becomes nodes, since its text may then be anywhere.
    private readonly ExcerptBuilder _rows;
    private readonly RecordBuilder _nodes = new();

    // The elements around the records. The binding is null for one that the schema does not declare.
    private readonly Stack<(ElementBinding? Binding, RecordScope Scope)> _open = new([(null, RecordScope.None)]);

    // The record that is being built, as it is declared and as it names its type.
    private (ElementBinding Declared, ElementBinding Actual)? _record;

    public RecordScanner(SchemaBinding schema, Utf8XmlReader reader, ValidationOptions? options, Strictness strictness)
    {
        _schema = schema;
        _reader = reader;
        _isStrict = strictness == Strictness.Strict;
        _rows = new ExcerptBuilder(reader, options?.Read);
        if (strictness == Strictness.Unchecked)
            schema.SupplyDtd(reader);
        else
            _validation = new ReaderValidation(schema.Set, reader, schema.Set.ForStreaming(options));
    }

    /// <summary>
    /// Reads on to the end of the next record, where it gives <see cref="ReadStatus.Token"/>, or
    /// until the reader needs input.
    /// </summary>
    /// <exception cref="SchemaGenException">What has been read is invalid.</exception>
    /// <exception cref="ArgumentException">
    /// No document of the set could have given a record, which is not the same as an empty one.
    /// </exception>
    public ReadStatus Read(out T? record)
    {
        for (record = null; record is null;)
        {
            var status = _rows.Open is { } rows ? ReadRows(rows, out record) : ReadToken(out record);
            if (status == ReadStatus.End)
                Finish();
            if (status != ReadStatus.Token)
                return status;
        }

        return ReadStatus.Token;
    }

    private ReadStatus ReadToken(out T? record)
    {
        record = null;
        var status = _reader.TryRead();
        var kind = _reader.TokenKind;
        if (status != ReadStatus.Token
            || (_reader.Depth == 0 && kind is not (XmlTokenKind.StartElement or XmlTokenKind.EndElement)))
        {
            return status;
        }

        _validation?.Take();
        if (_record is null && kind == XmlTokenKind.StartElement)
            Start();
        else if (_record is null && kind == XmlTokenKind.EndElement)
            _open.Pop();

        if (_record is not null && _rows.Open is null && _nodes.Add(_reader) is { } element)
            record = EndRecord().Declared.Wrap<T>(element);
        return status;
    }

    private ReadStatus ReadRows(TreeBuilder rows, out T? record)
    {
        record = null;
        while (rows.Elements.Innermost > 0)
        {
            var status = _validation is null ? _reader.TryReadSkippingWhitespace() : _validation.PumpSome(rows);
            if (status != ReadStatus.Token)
                return status;
            if (_validation is null)
                rows.AddAndReadAhead();
        }

        var (declared, actual) = EndRecord();
        var row = _rows.End();
        var scope = _open.Peek().Scope;
        record = actual.NewInstance() as T;
        if (record is null)
            record = declared.Wrap<T>(scope.ElementOf(row));
        else
            record.UseRow(scope, row, 0, actual);
        return ReadStatus.Token;
    }

    private void Start()
    {
        var (parent, scope) = _open.Peek();
        var declared = parent is null
            ? _schema.Global(_reader.CurrentName)
            : parent.Bound.BindingOf(_reader.CurrentName);
        var actual = declared is null ? null : Retyped(declared);
        if (!IsRecord(actual) && !IsRecord(declared))
        {
            _open.Push((actual, scope.Inside(_reader.Attributes)));
            return;
        }

        _record = (declared!, actual!);
        if (_reader.Dtd is not null)
            return;

        var rows = _rows.Begin();
        rows.Add();
        rows.Annotate(_reader.CurrentName, _validation?.CurrentInfo);
    }

    private (ElementBinding Declared, ElementBinding Actual) EndRecord()
    {
        var ended = _record!.Value;
        _record = null;
        Check();
        return ended;
    }

    private void Finish()
    {
        _validation?.Complete();
        Check();
        if (!_isRecord.ContainsValue(true) && !_schema.HasClass<T>())
        {
            throw new ArgumentException(
                $"{typeof(T)} is no class of this set; stream it from its own set, "
                    + "or stream its parent and use As<T>().");
        }
    }

    private void Check()
    {
        if (_isStrict)
            _validation!.Run.ToResult().ThrowIfInvalid();
    }

    private ElementBinding Retyped(ElementBinding declared)
    {
        var attributes = _reader.Attributes;
        for (int i = 0; i < attributes.Count; i++)
        {
            if (XsiAttributes.IsType(attributes.NameAt(i))
                && XsiAttributes.TryResolve(attributes.ValueAt(i), _reader.Prefixes, out var type))
            {
                return declared.Retyped(type);
            }
        }

        if (declared.Declaration is not { Alternatives.Count: > 0 } declaration)
            return declared;

        // Only validation keeps track of inherited attributes.
        var chosen = _validation?.CurrentInfo?.Type
            ?? ChosenTypes.Of(new StartTag(_reader.CurrentName, attributes, [], () => []), declaration);
        return chosen is ComplexTypeDefinition ? declared.Retyped(chosen) : declared;
    }

    private bool IsRecord(ElementBinding? binding)
    {
        if (binding is null)
            return false;
        if (!_isRecord.TryGetValue(binding, out bool isRecord))
            _isRecord[binding] = isRecord = binding.NewInstance() is T;
        return isRecord;
    }
}
