using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree.Ids;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Gives a subtree as the tokens that a reader would give for it once saved, without recursion and without making
/// nodes. The caller may edit the attributes of <see cref="Element"/>, and its content once its end has been reached.
/// </summary>
internal sealed class TreeWalker(DomNode top) : IPrefixResolver
{
    private readonly AttributeList _attributes = new();
    private Level[] _levels = new Level[8];
    private int _count;
    private bool _hasBegun;

    // Names and bindings are worked out only for callers who ask; the scope has entered the levels below this count.
    private TagScope? _scope;
    private int _scoped;
    private bool _hasAttributes;

    // The token, if it is no tag: a node, or else the innermost level's current row or literal text.
    private DomNode? _leaf;

    public XmlTokenKind TokenKind { get; private set; }

    /// <summary>The number of elements of the subtree around the token.</summary>
    public int Depth => _count - (top is DomElement || _count == 0 ? 0 : 1) - (IsTag ? 1 : 0);

    /// <summary>
    /// The name of a tag, with the prefix that saving gives it; a processing instruction's target; an entity's name.
    /// </summary>
    public NameEntry CurrentName => IsTag ? TagName() : _leaf switch
    {
        DomProcessingInstruction instruction => instruction.NameEntry,
        DomEntityReference reference => reference.NameEntry,
        _ => Innermost.Rows.Row.Name,
    };

    /// <summary>Those of a start tag, with the namespace declarations that saving adds.</summary>
    public AttributeList Attributes => _hasAttributes ? _attributes : FillAttributes();

    public ReadOnlySpan<byte> ValueUtf8
    {
        get
        {
            if (IsTag)
                return default;
            if (_leaf is not null)
                return _leaf.ValueUtf8;
            ref var rows = ref Innermost.Rows;
            return rows.IsRow ? rows.Row.Value : rows.Table.Literal(rows.TextStart, rows.TextEnd);
        }
    }

    public bool IsWhitespace => TokenKind == XmlTokenKind.Text && XmlChars.IsWhitespace(ValueUtf8);

    public bool HasCharacterReferences => TokenKind == XmlTokenKind.Text
        && (_leaf is DomText text
            ? text.HasCharacterReferences
            : Innermost.Rows.IsRow && Innermost.Rows.Row.Has(RowFlags.HasCharacterReferences));

    /// <summary>Where the token was read; for the end of an element, its start tag.</summary>
    public Bookmark Mark => IsTag ? Innermost.Node?.Mark ?? Innermost.Row.Mark
        : _leaf?.Mark
            ?? (Innermost.Rows.IsRow
                ? Innermost.Rows.Row.Mark
                : Innermost.Rows.Table.Source.MarkAt(Innermost.Rows.TextStart));

    /// <summary>An element's bindings stay in scope during its end.</summary>
    public IPrefixResolver Prefixes => this;

    /// <summary>The element that starts or ends, or else the one around the token. Asking makes its node.</summary>
    public DomElement? Element => _count == 0 ? top.ParentElement : MakeInnermost() as DomElement;

    /// <summary>The same for a tag, but null if the element has no node yet.</summary>
    public DomElement? MadeElement => Innermost.Node as DomElement;

    /// <summary>That of <see cref="Element"/>. Only setting another one makes a node.</summary>
    public object? Annotation
    {
        get => Innermost.Node is null ? Innermost.Row.Annotation : (Innermost.Node as DomElement)?.Annotation;
        set
        {
            if (Annotation == value)
                return;
            Element!.Annotation = value;

            // The type says which values are IDs.
            if (value is IIdAnnotation { IsOfSchema: true })
                Element.Owner?.DropIds();
        }
    }

    /// <summary>
    /// The attributes of the start tag as the tree holds them, which is cheaper than <see cref="Attributes"/>.
    /// </summary>
    public AttributeCursor OwnAttributes => AttributesOf(ref Innermost);

    /// <summary>The tag's name as the tree holds it; its prefix may be only preferred.</summary>
    public NameEntry OwnName => NameOf(ref Innermost);

    /// <summary>Whether the prefix of <see cref="OwnName"/> is only preferred.</summary>
    public bool HasOpenPrefix => Innermost.Node?.Is(NodeState.OpenPrefix) == true;

    private bool IsTag => TokenKind is XmlTokenKind.StartElement or XmlTokenKind.EndElement;

    private ref Level Innermost => ref _levels[_count - 1];

    public bool Read()
    {
        _leaf = null;
        _hasAttributes = false;
        if (!_hasBegun)
        {
            _hasBegun = true;
            if (top is not DomContainer container)
                return top is not DomAttribute && Show(top);
            Push(container, default, 0);
            if (top is DomElement)
                return true;
        }
        else if (TokenKind == XmlTokenKind.EndElement && --_count < _scoped)
        {
            _scope!.Leave();
            _scoped = _count;
        }

        if (_count > 0 && ReadChild(ref Innermost))
            return true;
        TokenKind = _count > (top is DomElement ? 0 : 1) ? XmlTokenKind.EndElement : XmlTokenKind.None;
        return TokenKind != XmlTokenKind.None;
    }

    public string? LookupNamespace(string prefix) => Scope().Bindings.LookupNamespace(prefix);

    private static AttributeCursor AttributesOf(ref Level level) =>
        level.Node is DomElement element ? new(element) : new(level.Row);

    private static NameEntry NameOf(ref Level level) =>
        level.Node is DomElement element ? element.NameEntry : level.Row.Name;

    private static XmlTokenKind TokenOf(DomNodeKind kind) => kind switch
    {
        DomNodeKind.Text => XmlTokenKind.Text,
        DomNodeKind.CData => XmlTokenKind.CData,
        DomNodeKind.Comment => XmlTokenKind.Comment,
        DomNodeKind.ProcessingInstruction => XmlTokenKind.ProcessingInstruction,
        DomNodeKind.EntityReference => XmlTokenKind.EntityReference,
        _ => XmlTokenKind.DocumentType,
    };

    private bool ReadChild(ref Level level)
    {
        if (level.IsLinked)
        {
            if (level.Next is not { } node)
                return false;
            level.Next = node.Next;
            return node is DomElement element ? Push(element, default, 0) : Show(node);
        }

        if (!level.Rows.MoveNext())
            return false;
        var kind = level.Rows.IsRow ? level.Rows.Row.Kind : DomNodeKind.Text;
        if (kind == DomNodeKind.Element)
        {
            return Push(
                level.Node is { IsUnopened: false } parent ? MadeChild(ref level, parent) : null,
                level.Rows.Row,
                level.Elements++);
        }

        if (kind is DomNodeKind.EntityReference or DomNodeKind.DocumentType)
            return Show(level.Rows.Row.ToNode());
        TokenKind = TokenOf(kind);
        return true;
    }

    /// <summary>
    /// The node of the element that a level's rows stand on, if it has one.
    /// Its parent may have been linked during the walk.
    /// </summary>
    private static DomElement? MadeChild(ref Level level, DomContainer parent) =>
        parent.Slots is { } slots
            ? slots[level.Elements].Element
            : LinkedChild(ref level, parent, level.Rows.Row.Index);

    private static DomElement LinkedChild(ref Level level, DomContainer parent, int row)
    {
        var element = DomNode.FirstElementFrom(level.Next ?? parent.FirstChild)!;
        while (element.RowIndex != row)
            element = DomNode.FirstElementFrom(element.Next)!;
        level.Next = element;
        return element;
    }

    private bool Show(DomNode leaf)
    {
        (_leaf, TokenKind) = (leaf, TokenOf(leaf.Kind));
        return true;
    }

    private bool Push(DomContainer? node, Row row, int ordinal)
    {
        if (_count == _levels.Length)
            Array.Resize(ref _levels, _count * 2);
        ref var level = ref _levels[_count++];
        (level.Node, level.Ordinal, level.Elements, level.IsLinked) = (node, ordinal, 0, node is { IsLinked: true });
        level.Next = level.IsLinked ? node!.FirstChild : null;
        if (!level.IsLinked)
            level.Rows = new RowChildren(level.Row = node?.Row ?? row);
        TokenKind = XmlTokenKind.StartElement;
        return true;
    }

    private DomContainer MakeInnermost()
    {
        int made = _count - 1;
        while (_levels[made].Node is null)
            made--;
        for (; made < _count - 1; made++)
        {
            ref Level outer = ref _levels[made], inner = ref _levels[made + 1];
            inner.Node = outer.Node!.ElementAt(inner.Ordinal, inner.Row)
                ?? LinkedChild(ref outer, outer.Node, inner.Row.Index);
        }

        return Innermost.Node!;
    }

    private NameEntry TagName()
    {
        if (!HasOpenPrefix)
            return OwnName;
        Scope();
        return Innermost.Name;
    }

    private TagScope Scope()
    {
        _scope ??= top.ParentElement is { } outer ? TagScope.At(outer) : new TagScope();
        for (; _scoped < _count; _scoped++)
        {
            ref var level = ref _levels[_scoped];
            if (level.Node is null or DomElement)
            {
                _scope.Enter(NameOf(ref level), level.Node as DomElement, AttributesOf(ref level));
                level.Name = _scope.Name;
            }
        }

        return _scope;
    }

    private AttributeList FillAttributes()
    {
        _attributes.Clear();
        _hasAttributes = true;
        if (TokenKind != XmlTokenKind.StartElement)
            return _attributes;

        var scope = Scope();
        bool isLoaded = Innermost.Node is null or { Table: not null };
        var row = isLoaded ? Innermost.Node?.Row ?? Innermost.Row : default;
        var tag = isLoaded ? new TagScanner(row) : default;
        for (var cursor = OwnAttributes; cursor.MoveNext();)
        {
            var mark = cursor.Node is { Table: null } fresh
                ? fresh.Mark
                : tag.MarkOf(cursor.Node?.RowIndex ?? (row.FirstAttribute + cursor.Index));
            _attributes.Add(scope.AttributeNames[cursor.Index], cursor.Value, mark, cursor.IsDefaulted);
        }

        foreach (var binding in scope.Added)
        {
            _attributes.Add(
                LooseNames.Declaring(binding.Prefix), System.Text.Encoding.UTF8.GetBytes(binding.Uri), Mark);
        }

        return _attributes;
    }

    /// <summary>
    /// An open container. Without a node it is known only by its row, and by its ordinal among its parent's elements.
    /// </summary>
    private struct Level
    {
        public DomContainer? Node;
        public Row Row;
        public int Ordinal;
        public NameEntry Name;

        // The way through its children.
        public bool IsLinked;
        public DomNode? Next;
        public RowChildren Rows;
        public int Elements;
    }
}
