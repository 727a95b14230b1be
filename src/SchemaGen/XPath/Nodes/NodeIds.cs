using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Dtd;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// The IDs of a tree and the references to them, as <c>xml:id</c>, a DTD or type annotations give them.
/// </summary>
internal sealed class NodeIds
{
    private readonly Dictionary<string, int> _holders = [];
    private readonly Dictionary<string, List<int>> _references = [];

    public NodeIds(NodeTree tree)
    {
        var dtd = (tree.Origin as DomDocument)?.Dtd;
        for (int node = 0; node < tree.Count; node++)
        {
            var role = RoleOf(tree, node, dtd);
            if (role == BuiltInKind.Id)
                AddId(tree, node);
            else if (role is BuiltInKind.IdRef or BuiltInKind.IdRefs)
                AddReferences(tree, node);
        }
    }

    /// <summary>The first attribute or element whose value is this ID, or -1.</summary>
    public int Find(string id) => _holders.TryGetValue(id, out int node) ? node : -1;

    public IReadOnlyList<int> ReferencesTo(string id) => _references.GetValueOrDefault(id) ?? [];

    private static BuiltInKind? RoleOf(NodeTree tree, int node, DocumentTypeDefinition? dtd)
    {
        if (tree.AnnotationOf(node)?.SimpleContent is { } type)
            return (type.ItemType ?? type).Kind;
        if (tree.KindOf(node) != NodeKind.Attribute || tree.ParentOf(node) < 0)
            return null;
        string name = tree.NameOf(node).QualifiedName;
        return name == "xml:id"
            ? BuiltInKind.Id
            : dtd?.FindAttribute(tree.NameOf(tree.ParentOf(node)).QualifiedName, name)?.Type switch
            {
                DtdAttributeType.Id => BuiltInKind.Id,
                DtdAttributeType.IdRef or DtdAttributeType.IdRefs => BuiltInKind.IdRef,
                _ => null,
            };
    }

    private void AddId(NodeTree tree, int node)
    {
        var id = XmlChars.Trim(tree.StringValueOf(node));
        if (XmlNames.IsNCName(id))
            _holders.TryAdd(CodePoints.GetString(id), node);
    }

    private void AddReferences(NodeTree tree, int node)
    {
        foreach (var item in new ListItems(tree.StringValueOf(node)))
        {
            string id = CodePoints.GetString(item);
            if (!_references.TryGetValue(id, out var nodes))
                _references.Add(id, nodes = []);
            nodes.Add(node);
        }
    }
}
