using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Lists;
using SchemaGen.Binding.Storage;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Streaming;

/// <summary>
/// Writes a small document with any number of records in one of its lists. Each record is added to the list, which
/// names and places it, and is then validated, written and taken out again. Once the first has shown where they go, new
/// records are written from their drafts.
/// </summary>
internal sealed class RecordWriter<T> : IDisposable
    where T : TypedElement
{
    private readonly LiveList<T> _place;
    private readonly Utf8XmlWriter _writer;
    private readonly XmlValidator _validator;
    private readonly AttributeList _attributes = new();
    private readonly bool _indents;
    private readonly bool _breaksLines;

    // For each open container, innermost first, the nodes that follow the records.
    // Null until the first record shows where that is.
    private Stack<(DomContainer Container, List<DomNode> Later)>? _open;

    // The prefixes around the records; null until it is known that the list would give them no whitespace of its own.
    private TagScope? _draftScope;

    public RecordWriter(SchemaBinding schema, IList<T> place, Stream stream, WriteOptions? options, bool autoFlush)
    {
        _place = place is LiveList<T> list && SharedClasses.TryJoin(list.Owner, schema)
            ? list
            : throw new ArgumentException(
                "The place must be a list property of a class of this set, such as batch.Order.", nameof(place));
        options = new TypedOutput(Root.Wrapper as TypedElement ?? list.Owner).Layout(options);
        _validator = schema.Set.CreateValidator();
        _writer = new Utf8XmlWriter(stream, options) { AutoFlush = autoFlush, CompletesOnDispose = false };
        _indents = options is { Indent: true };
        _breaksLines = !_indents && !list.Owner.Binding!.Bound.Layout.IsMixed;
    }

    /// <summary>The caller flushes and completes it.</summary>
    public Utf8XmlWriter Output => _writer;

    private DomElement Root => _place.Owner.Xml.Ancestors().LastOrDefault() ?? _place.Owner.Xml;

    public void Write(T record)
    {
        if (_draftScope is not null
            && record?.Draft is { Parent: null }
            && DraftAdoption.Adopt(_place.Member, record, null) is { } draft)
        {
            WriteDraft(draft, _draftScope);
        }
        else
        {
            WriteNodes(record!);
        }
    }

    public void Close()
    {
        if (_open is null)
            Copy(Root.Document ?? (DomNode)Root);
        foreach (var (container, rest) in _open ?? [])
        {
            rest.ForEach(Copy);
            if (container is DomElement)
            {
                _validator.EndElement();
                Check((DomElement)container);
                _writer.WriteEndElement();
            }
        }
    }

    /// <summary>Drops what has not been flushed, and closes no element.</summary>
    public void Dispose() => _writer.Dispose();

    private void WriteDraft(Draft draft, TagScope scope)
    {
        if (_breaksLines)
            _writer.WriteText("\n");

        var walker = new DraftWalker(draft, scope);
        _validator.Push(walker, driver => DraftValidation.Feed(driver, walker, _attributes, annotates: false));
        _validator.Result.ThrowIfInvalid();
        DraftFeed.Write(new DraftWalker(draft, scope), _writer);
        draft.Pins = DraftPins.ToLeave(draft, scope, static outer => outer.Bindings);
    }

    private void WriteNodes(T record)
    {
        _place.Add(record);
        int index = _place.Count - 1;
        try
        {
            if (_indents)
                MixedContent.Mark(_place[index]);
            var element = _place[index].Xml;
            var line = _breaksLines && element.PreviousSibling is DomText { IsWhitespace: true } space ? space : null;
            if (_open is null)
            {
                Open(element, line);
                if (element.PreviousSibling is not DomText
                    && !_place.Member.InDraft.Key.IsNone
                    && Root.Document?.Dtd is null)
                {
                    _draftScope = TagScope.At(_place.Owner.Xml);
                }
            }

            if (_breaksLines)
                _writer.WriteText(line?.Value ?? "\n");
            Copy(element);
        }
        finally
        {
            _place.RemoveAt(index);
        }
    }

    private void Open(DomElement record, DomText? line)
    {
        var path = new Stack<DomNode>();
        for (DomNode? node = record; node is not null; node = node.Parent)
            path.Push(node);

        _open = [];
        while (path.Pop() is DomContainer container && path.Count > 0)
        {
            if (container is DomElement element)
                Start(element, record);
            var next = path.Peek();
            container.Nodes().TakeWhile(node => node != next && node != line).ToList().ForEach(Copy);
            _open.Push((container, [.. container.Nodes().SkipWhile(node => node != next).Skip(1)]));
        }
    }

    private void Start(DomElement element, DomElement record)
    {
        // The root also declares what the first record uses, so that the records need not repeat it.
        var bindings = element.NamespacesInScope().Select(binding => (Prefix: binding.Key, Uri: binding.Value));
        if (element.ParentElement is null)
        {
            var used = record.Descendants().Prepend(record).Select(each => (each.Prefix, each.NamespaceUri));
            bindings = bindings.Concat(used.Where(binding => binding.Prefix.Length > 0));
        }

        var declared = bindings
            .GroupBy(binding => binding.Prefix)
            .Select(same => same.First())
            .Where(binding => _writer.LookupNamespace(binding.Prefix) != binding.Uri)
            .ToList();
        var attributes = element.Attributes
            .Where(attribute => attribute is { IsNamespaceDeclaration: false, IsDefaulted: false })
            .ToList();

        _validator.StartElement(element.QualifiedName,
        [
            .. declared.Select(binding =>
                (binding.Prefix.Length == 0 ? "xmlns" : "xmlns:" + binding.Prefix, binding.Uri)),
            .. attributes.Select(attribute => (attribute.QualifiedName, attribute.Value)),
        ]);
        _writer.WriteStartElement(element.QualifiedName, element.NamespaceUri);
        declared.ForEach(binding => _writer.WriteNamespace(binding.Prefix, binding.Uri));
        attributes.ForEach(attribute =>
            _writer.WriteAttribute(attribute.QualifiedName, attribute.NamespaceUri, attribute.Value));
        _writer.Indents &= Indentation.HoldsOnlyElements(element);
    }

    // The root's end tag makes the output well-formed, so the verdict on keys and IDs must come before it.
    private void Check(DomNode ended)
    {
        var result = ended is DomElement { ParentElement: null } ? _validator.Complete() : _validator.Result;
        result.ThrowIfInvalid();
    }

    private void Copy(DomNode node)
    {
        if (node is DomDocument document)
        {
            document.Nodes().ToList().ForEach(Copy);
            return;
        }

        if (node is DomElement element)
            _validator.Element(element);
        else if (node is DomText)
            _validator.Text(node.ValueUtf8);
        Check(node);

        if (node is DomDocumentType type)
            _writer.WriteDocumentType(type.Name, type.PublicId, type.SystemId);
        else
            node.WriteTo(_writer);
    }
}
