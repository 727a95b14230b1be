using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree.Ids;

/// <summary>
/// Finds a tree's IDs and the references to them. Edits only ever add candidates; a look-up drops those that are no
/// longer true. So removing a node needs no word to the index, and cannot leave it wrong.
/// </summary>
internal sealed class IdIndex
{
    private const int FreeAdditions = 1024;
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    // Null for a detached tree, whose index serves one look-up.
    private readonly DomDocument? _document;

    // The holders are attributes, and elements whose text it is.
    private readonly Dictionary<IdUse, List<DomNode>> _candidates = [];
    private readonly long _mostAdditions = long.MaxValue;
    private long _additions;

    public IdIndex(DomContainer top)
    {
        _document = top.Document;
        AddSubtree(top);

        // Stale candidates keep removed nodes alive. Starting again after this many costs no more than the edits did.
        _mostAdditions = (2 * _additions) + ((_document?.SourceLength ?? 0) / 16) + FreeAdditions;
    }

    /// <summary>
    /// An ID identifies the element that has it as an attribute or as a child (XML Schema 1.0, 3.15.5).
    /// </summary>
    public DomElement? Find(string id)
    {
        var holder = Current(new IdUse(id, IsReference: false)).FirstOrDefault();
        return holder?.ParentElement ?? holder as DomElement;
    }

    public DomNode[] FindReferences(string id) => Current(new IdUse(id, IsReference: true));

    public void AddSubtree(DomContainer top)
    {
        for (var walker = new TreeWalker(top); walker.Read();)
        {
            if (walker.TokenKind != XmlTokenKind.StartElement)
                continue;
            var type = walker.Annotation as IIdAnnotation;
            if (HasIdAttribute(walker, type))
                AddAttributes(walker.Element!);
            if (type?.MayHoldIds(null) == true)
                Add(walker.Element!);
        }
    }

    public void AddAttributes(DomElement element)
    {
        foreach (var attribute in element.AttributeNodes)
            Add(attribute);
    }

    /// <summary>Call it when the children of a container, or their text, have changed.</summary>
    public void AddText(DomContainer container)
    {
        if (container is DomElement)
            Add(container);
    }

    private bool HasIdAttribute(TreeWalker walker, IIdAnnotation? type)
    {
        for (int i = 0; i < walker.Attributes.Count; i++)
        {
            var name = walker.Attributes.NameAt(i);
            if (DeclaredType(walker.CurrentName, name) is not null || type?.MayHoldIds(name) == true)
                return true;
        }

        return false;
    }

    private void Add(DomNode holder)
    {
        foreach (var use in IdsIn(holder))
        {
            if (!_candidates.TryGetValue(use, out var list))
                _candidates.Add(use, list = new(1));
            list.Add(holder);
            _additions++;
        }

        if (_additions > _mostAdditions)
            _document?.DropIds();
    }

    private DomNode[] Current(IdUse use)
    {
        if (!_candidates.TryGetValue(use, out var list))
            return [];
        lock (list)
        {
            var seen = list.Count > 1 ? new HashSet<DomNode>() : null;
            list.RemoveAll(holder =>
                holder.Document != _document || seen?.Add(holder) == false || !IdsIn(holder).Contains(use));
            return [.. list];
        }
    }

    private IEnumerable<IdUse> IdsIn(DomNode holder)
    {
        var element = holder as DomElement ?? holder.ParentElement!;
        var elementName = _document?.Dtd is null ? element.NameEntry : element.WrittenName;
        return (holder is DomAttribute attribute ? DeclaredType(elementName, attribute.NameEntry) : null) switch
        {
            null => (element.Annotation as IIdAnnotation)?.IdsIn(holder) ?? [],
            DtdAttributeType.Id => [new IdUse(holder.Value.Trim(Whitespace), IsReference: false)],
            _ => holder.Value.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries)
                .Select(id => new IdUse(id, IsReference: true)),
        };
    }

    /// <summary>ID, IDREF or IDREFS, by the DTD or for <c>xml:id</c>; otherwise null.</summary>
    private DtdAttributeType? DeclaredType(NameEntry element, NameEntry attribute)
    {
        if (attribute.QualifiedName == "xml:id")
            return DtdAttributeType.Id;
        var type = _document?.Dtd?.FindAttribute(element.QualifiedName, attribute.QualifiedName)?.Type;
        return type is DtdAttributeType.Id or DtdAttributeType.IdRef or DtdAttributeType.IdRefs ? type : null;
    }
}
