using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree;

/// <summary>
/// Finds a document's IDs and the references to them. Edits only ever add candidates; a look-up drops those that are no longer true.
/// So removing or changing a node needs no word to the index, and cannot leave it wrong.
/// </summary>
internal sealed class IdIndex
{
    private const int FreeAdditions = 1024;
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    private readonly DomDocument _document;
    private readonly Dictionary<(Role Role, string Id), List<DomAttribute>> _candidates = [];
    private readonly long _mostAdditions = long.MaxValue;
    private long _additions;

    public IdIndex(DomDocument document)
    {
        _document = document;
        AddSubtree(document);

        // Stale candidates keep removed nodes alive. Starting again after this many costs no more than the edits did.
        _mostAdditions = (2 * _additions) + (document.SourceLength / 16) + FreeAdditions;
    }

    private enum Role
    {
        None,
        Id,
        Reference,
    }

    public DomElement? Find(string id) => Current(Role.Id, id).FirstOrDefault()?.ParentElement;

    public IReadOnlyList<DomAttribute> FindReferences(string id) => Current(Role.Reference, id);

    public void AddSubtree(DomContainer top)
    {
        for (var walker = new TreeWalker(top); walker.Read();)
        {
            if (walker.TokenKind != XmlTokenKind.StartElement)
                continue;
            for (int i = 0; i < walker.Attributes.Count; i++)
            {
                if (RoleOf(walker.CurrentName, walker.Attributes.NameAt(i)) != Role.None)
                {
                    AddAttributes(walker.Element!);
                    break;
                }
            }
        }
    }

    public void AddAttributes(DomElement element)
    {
        foreach (var attribute in element.AttributeNodes)
        {
            var role = RoleOf(attribute);
            foreach (string id in role == Role.None ? [] : IdsIn(attribute, role))
            {
                if (!_candidates.TryGetValue((role, id), out var list))
                    _candidates.Add((role, id), list = new(1));
                list.Add(attribute);
                _additions++;
            }
        }

        if (_additions > _mostAdditions)
            _document.DropIds();
    }

    private static string[] IdsIn(DomAttribute attribute, Role role) => role == Role.Id
        ? [Encoding.UTF8.GetString(XmlChars.Trim(attribute.ValueUtf8))]
        : attribute.Value.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries);

    private DomAttribute[] Current(Role role, string id)
    {
        if (!_candidates.TryGetValue((role, id), out var list))
            return [];
        lock (list)
        {
            var seen = list.Count > 1 ? new HashSet<DomAttribute>() : null;
            list.RemoveAll(attribute =>
                attribute.Document != _document || RoleOf(attribute) != role || !IdsIn(attribute, role).Contains(id) || seen?.Add(attribute) == false);
            return [.. list];
        }
    }

    private Role RoleOf(DomAttribute attribute) =>
        RoleOf(_document.Dtd is null ? attribute.ParentElement!.NameEntry : attribute.ParentElement!.WrittenName, attribute.NameEntry);

    private Role RoleOf(NameEntry element, NameEntry attribute) => attribute.QualifiedName == "xml:id"
        ? Role.Id
        : _document.Dtd?.FindAttribute(element.QualifiedName, attribute.QualifiedName)?.Type switch
        {
            DtdAttributeType.Id => Role.Id,
            DtdAttributeType.IdRef or DtdAttributeType.IdRefs => Role.Reference,
            _ => Role.None,
        };
}
