using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Turns a reader's tokens into rows. Whoever drives <see cref="Reader"/> feeds it, so that loading and validation
/// share one pass. The rows are the same whether or not the driver skips whitespace and reads leaves at once.
/// </summary>
internal sealed class TreeBuilder : IDisposable
{
    private readonly ReadOptions _options;
    private readonly RowTable _table;
    private readonly RowWriter _rows;
    private bool _isFromString;
    private bool _isDisposed;
    private int _declarationEnd;
    private int _lastEntityStart = -1;

    private TreeBuilder(ReadOnlyMemory<byte> input, ReadOptions options, string? file)
    {
        TreeInput.CheckSize(input.Length, options, file);
        _options = options;

        // With the thread's table, a small message finds its names known and predicted.
        // What it has learnt holds only with namespaces.
        var names = options.Namespaces ? NameTable.Rent() : new NameTable();
        _table = new RowTable(SourceText.Load(input, options, file), names)
        {
            HasNamespaces = options.Namespaces,
            Limits = options.Limits,
        };
        _rows = new RowWriter(_table);
        Reader = new Utf8XmlReader(_table.Source, options, names);
        Elements = new ElementRows(_table, _rows, Reader.Attributes);
        _rows.AddNode(0, 0, _table.Length, 0);
    }

    private TreeBuilder(Utf8XmlReader reader, ReadOptions options)
    {
        Reader = reader;
        _options = options;
        _table = new RowTable(new SourceText([], default, reader.Input.Decoder), reader.State.Names);
        _rows = new RowWriter(_table);
        Elements = new ElementRows(_table, _rows, reader.Attributes);
        _rows.AddNode(0, 0, 0, 0);
    }

    public Utf8XmlReader Reader { get; }

    /// <summary>Takes the elements that are read ahead of <see cref="Reader"/>.</summary>
    public ElementRows Elements { get; }

    public static TreeBuilder FromFile(string path, ReadOptions? options) =>
        new(
            TreeInput.ReadFile(path ?? throw new ArgumentNullException(nameof(path)), options ??= ReadOptions.Default),
            options,
            path);

    public static TreeBuilder FromStream(Stream stream, ReadOptions? options) =>
        new(
            TreeInput.Read(
                stream ?? throw new ArgumentNullException(nameof(stream)), options ??= ReadOptions.Default, null),
            options,
            null);

    public static async Task<TreeBuilder> FromStreamAsync(
        Stream stream, ReadOptions? options, CancellationToken cancellationToken)
    {
        options ??= ReadOptions.Default;
        var input = await TreeInput.ReadAsync(
            stream ?? throw new ArgumentNullException(nameof(stream)), options, cancellationToken)
            .ConfigureAwait(false);
        return new(input, options, null);
    }

    public static TreeBuilder FromMemory(ReadOnlyMemory<byte> xml, ReadOptions? options) =>
        new(xml, options ?? ReadOptions.Default, null);

    public static TreeBuilder FromString(string xml, ReadOptions? options)
    {
        options = (options ?? ReadOptions.Default) with { Encoding = "UTF-8" };
        return new(
            TreeInput.Encode(xml ?? throw new ArgumentNullException(nameof(xml)), options),
            options,
            null)
        { _isFromString = true };
    }

    /// <summary>For <see cref="ExcerptBuilder"/>. The reader stays its caller's.</summary>
    public static TreeBuilder ForExcerpts(Utf8XmlReader reader, ReadOptions options) => new(reader, options);

    public DomDocument ReadToEnd()
    {
        while (Reader.ReadSkippingWhitespace())
            AddAndReadAhead();
        return Finish();
    }

    /// <summary>
    /// Takes the reader's current token, and what can be read after it without tokens, unless the
    /// outermost element has ended.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAndReadAhead()
    {
        var reader = Reader;
        Add();
        if (reader.TokenKind == XmlTokenKind.StartElement && reader.TryReadLeaf(out _))
            AddLeafEnd();
        if (reader.State.AllowsReadingAhead && reader.Observer is null && Elements.Innermost > 0)
            FastRows.Advance(reader.State, Elements);
    }

    /// <summary>Takes the reader's current token.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add()
    {
        var kind = Reader.TokenKind;
        if (kind == XmlTokenKind.StartElement)
            AddStart();
        else if (kind == XmlTokenKind.EndElement)
            AddEnd();
        else
            AddOther();
    }

    /// <summary>Takes the text and the end of an element after the reader has read them at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLeafEnd()
    {
        if (!TryCloseLeaf(Reader.LeafTextStart))
            AddLooseLeafEnd();
    }

    /// <summary>Annotates the element that has just started, which has this name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Annotate(NameEntry name, object? annotation)
    {
        if (annotation is not null)
            Elements.Annotate(name, annotation);
    }

    /// <summary>Call it once, when the reader has reached the end.</summary>
    public DomDocument Finish()
    {
        if (_table.Names.Count > RowTable.MostNames)
            throw TreeErrors.Overflow().ToException(new XmlLocation(_table.Source.File, 0, 0));
        _table[1].Second = _rows.Count;
        _table.Dtd = Reader.Dtd?.Clone();
        _rows.Finish();
        Elements.Finish();
        var prolog = _isFromString
            ? Prolog.OfString(_table.Source, Reader.Declaration, _declarationEnd, _options.Encodings)
            : Prolog.OfBytes(_table.Source, Reader.Declaration, _declarationEnd);
        return new DomDocument(new Row(_table, 0), prolog);
    }

    /// <summary>Gives the element that has just ended a table of its own, and is ready for the next.</summary>
    public Row TakeExcerpt(SourceText source)
    {
        if (_table.Names.Count > RowTable.MostNames)
            throw TreeErrors.Overflow().ToException(source.MarkAt(0).Resolve());

        Elements.Finish();
        var table = new RowTable(source, _table.Names)
        {
            IsExcerpt = true,
            HasNamespaces = _options.Namespaces,
            Limits = _options.Limits,
            Annotated = _table.Annotated,
            Notes = _table.Notes,
        };
        _rows.MoveTo(table);
        _rows.AddNode(0, 0, 0, 0);
        Elements.LastPlainText = 0;
        return new Row(table, new Row(table, 0).FirstAttribute);
    }

    public void Dispose()
    {
        if (_isDisposed)
            return;
        _isDisposed = true;
        Reader.Dispose();
        if (_options.Namespaces)
            _table.Names.Return();
    }

    private void AddStart() =>
        Elements.Open(
            Reader.CurrentName, null, Reader.State.TokenStart, Reader.IsFromEntity ? NoteEntity() : RowFlags.None);

    private void AddEnd()
    {
        // Plain text that is an element's only child gives its row back.
        int text = Elements.LastPlainText;
        if (Elements.EndsInPlainText
            && new Row(_table, Elements.Innermost).FirstChild == text
            && HasTightEndTag()
            && _rows.TryDropNode())
        {
            TryCloseLeaf(_table[text].Second);
            Elements.LastPlainText = 0;
            return;
        }

        Elements.Close(Reader.State.Position, _rows.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasTightEndTag() => Reader.TokenEnd - Reader.TokenStart == Reader.CurrentName.Length + "</>".Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCloseLeaf(int textStart)
    {
        if (!HasTightEndTag())
            return false;
        _table[Elements.Innermost].First |= (int)RowFlags.Leaf;
        Elements.Close(Reader.State.Position, textStart);
        return true;
    }

    /// <summary>An empty tag, or an end tag with whitespace in it.</summary>
    private void AddLooseLeafEnd()
    {
        if (Reader.TokenStart > Reader.LeafTextStart && !Reader.IsEmptyElement)
        {
            _rows.AddNode(
                Row.HeadOf(DomNodeKind.Text, 0, RowFlags.None),
                Reader.LeafTextStart,
                Reader.TokenStart,
                Reader.LeafTextStart);
        }

        AddEnd();
    }

    private void AddOther()
    {
        var reader = Reader;
        switch (reader.TokenKind)
        {
            case XmlTokenKind.Text when reader.HasReferences || reader.IsFromEntity || !reader.IsWhitespace:
                bool isPlain = reader.IsValueVerbatim && !reader.IsFromEntity && reader.ValueStart == reader.TokenStart;
                Elements.LastPlainText = isPlain ? _rows.Count : 0;
                AddValue(
                    DomNodeKind.Text,
                    0,
                    reader.HasCharacterReferences ? RowFlags.HasCharacterReferences : RowFlags.None);
                break;
            case XmlTokenKind.CData:
                AddValue(DomNodeKind.CData, 0, RowFlags.None);
                break;
            case XmlTokenKind.Comment:
                AddValue(DomNodeKind.Comment, 0, RowFlags.None);
                break;
            case XmlTokenKind.ProcessingInstruction:
                AddValue(DomNodeKind.ProcessingInstruction, reader.CurrentName.Id, RowFlags.None);
                break;
            case XmlTokenKind.EntityReference:
                AddNode(DomNodeKind.EntityReference, reader.CurrentName.Id, RowFlags.None, 0);
                break;
            case XmlTokenKind.DocumentType:
                AddNode(DomNodeKind.DocumentType, 0, RowFlags.None, 0);
                break;
            case XmlTokenKind.XmlDeclaration:
                _declarationEnd = reader.TokenEnd;
                break;
        }
    }

    private void AddValue(DomNodeKind kind, int name, RowFlags flags)
    {
        if (Reader.IsValueVerbatim && !Reader.IsFromEntity)
            AddNode(kind, name, flags, Reader.TokenEnd - Row.CloserLength(kind) - Reader.ValueUtf8.Length);
        else
            AddNode(kind, name, flags | RowFlags.Stored, _rows.Store(Reader.ValueUtf8));
    }

    private void AddNode(DomNodeKind kind, int name, RowFlags flags, int link)
    {
        int head = Row.HeadOf(kind, name, Reader.IsFromEntity ? flags | NoteEntity() : flags);
        _rows.AddNode(head, Reader.TokenStart, Reader.TokenEnd, link);
    }

    private RowFlags NoteEntity()
    {
        (_table.EntityMarks ??= new()).Add(_rows.Count, Reader.Mark);
        bool starts = Reader.TokenStart != _lastEntityStart;
        _lastEntityStart = Reader.TokenStart;
        return starts ? RowFlags.FromEntity | RowFlags.StartsEntity : RowFlags.FromEntity;
    }
}
