using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Text;

/// <summary>
/// The names of a document. It serves one reader at a time, and adding to it is not safe between threads.
/// </summary>
internal sealed class NameTable
{
    public const long BytesPerObject = 128;
    private const int LargestReused = 512 * 1024;
    private const int SpareGuesses = 4096;

    [ThreadStatic]
    private static NameTable? _spare;

    private NameEntry[] _entries = new NameEntry[32];
    private Dictionary<(Symbol Name, Symbol Namespace), NameEntry>? _homonyms;
    private long _stamp;
    private int _guesses;
    private long _keptBytes;

    public NameTable()
    {
        Empty = Symbols.Intern([]);
        Xml = Symbols.Intern("xml"u8);
        Xmlns = Symbols.Intern("xmlns"u8);
        XmlUri = Intern(XmlNamespaces.Xml);
        XmlnsUri = Intern(XmlNamespaces.Xmlns);
        (Empty.Binding, Xml.Binding) = (Empty, XmlUri);
    }

    public SymbolTable Symbols { get; } = new();

    /// <summary>No prefix, and no namespace.</summary>
    public Symbol Empty { get; }

    public Symbol Xml { get; }

    public Symbol Xmlns { get; }

    public Symbol XmlUri { get; }

    public Symbol XmlnsUri { get; }

    public int Count { get; private set; }

    /// <summary>Roughly the bytes of memory that the table holds.</summary>
    public long Footprint => Symbols.Bytes + (BytesPerObject * (Symbols.Count + Count)) + _keptBytes;

    /// <summary>
    /// What others have worked out about these names, each under a key that the table does not keep alive.
    /// </summary>
    public ConditionalWeakTable<object, object> Notes => field ??= new();

    public NameEntry this[int id] => _entries[id];

    /// <summary>
    /// The table that the last reader on this thread gave back, so that small messages find their
    /// names known and predicted.
    /// </summary>
    public static NameTable Rent()
    {
        var table = _spare ?? new NameTable();
        _spare = null;
        return table;
    }

    public void Return()
    {
        if (Footprint <= LargestReused)
            _spare = this;
    }

    public Symbol Intern(string text) => Symbols.Intern(Encoding.UTF8.GetBytes(text));

    public NameEntry Intern(string qualifiedName, string namespaceUri) =>
        Intern(Intern(qualifiedName), Intern(namespaceUri));

    public NameEntry Intern(Symbol name, Symbol namespaceUri)
    {
        if (namespaceUri == Empty)
            return name.Plain ??= Add(name, Empty, Empty);
        return name.Recent is { } recent && recent.Namespace == namespaceUri
            ? recent
            : InternAnother(name, namespaceUri);
    }

    /// <summary>The prefix of a QName, or the empty symbol when it has none; null for what is no QName.</summary>
    public Symbol? PrefixOf(Symbol name) => name.Prefix ?? Split(name);

    /// <summary>The prefix that <c>xmlns</c> or <c>xmlns:p</c> declares.</summary>
    public Symbol DeclaredBy(Symbol name) => name == Xmlns ? Empty : Symbols.Intern(name.Utf8.AsSpan("xmlns:".Length));

    public void Keep(DeclaringTag tag)
    {
        tag.Element.Symbol.DeclaringTags = tag;
        _keptBytes += BytesPerObject + (tag.Attributes.Length * Unsafe.SizeOf<DeclaringTag.Part>());
    }

    /// <summary>A number that no <see cref="Symbol.Stamp"/> has yet.</summary>
    public long NewStamp() => ++_stamp;

    /// <summary>
    /// A tag's attributes can come in endless orders, so all is forgotten when the guesses far outnumber the names.
    /// </summary>
    public AttributeGuess NewGuess(NameEntry name, AttributeGuess? other)
    {
        if (++_guesses > SpareGuesses + (2L * Count))
            ForgetPredictions();
        return new AttributeGuess(name, other);
    }

    public void ForgetPredictions()
    {
        foreach (var entry in _entries.AsSpan(0, Count))
        {
            entry.FirstChild = null;
            entry.OtherFirstChild = null;
            entry.NextSibling = null;
            entry.OtherNextSibling = null;
            entry.FirstAttribute = null;
        }
        _guesses = 0;
    }

    private Symbol? Split(Symbol name)
    {
        ReadOnlySpan<byte> utf8 = name.Utf8;
        int colon = utf8.IndexOf((byte)':');
        bool isQName = (AsciiNames.IsNCName(utf8.Slice(colon + 1))
            && (colon < 0 || AsciiNames.IsNCName(utf8.Slice(0, colon))))
            || XmlNames.IsQName(utf8);
        return name.Prefix = !isQName ? null : colon < 0 ? Empty : Symbols.Intern(utf8.Slice(0, colon));
    }

    private NameEntry InternAnother(Symbol name, Symbol namespaceUri)
    {
        NameEntry? entry = null;
        if (name.Recent is { } recent)
        {
            (_homonyms ??= [])[(name, recent.Namespace)] = recent;
            _homonyms.TryGetValue((name, namespaceUri), out entry);
        }

        return name.Recent = entry ?? Add(name, PrefixOf(name) ?? Empty, namespaceUri);
    }

    private NameEntry Add(Symbol name, Symbol prefix, Symbol namespaceUri)
    {
        if (Count == _entries.Length)
            Array.Resize(ref _entries, Count * 4);
        var entry = new NameEntry(Count, name, prefix, namespaceUri, namespaceUri == XmlnsUri);
        return _entries[Count++] = entry;
    }
}
