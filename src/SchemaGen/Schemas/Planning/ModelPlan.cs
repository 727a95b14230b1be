using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning;

/// <summary>
/// The plan of a model in memory.
/// Numbers follow a breadth-first walk from the sorted globals, so they depend on the schema alone.
/// </summary>
internal sealed class ModelPlan : SchemaPlan
{
    private readonly List<ElementDeclaration> _elements = [];
    private readonly List<TypeDefinition> _types = [];
    private readonly ExpandedName[] _names;

    public ModelPlan(SchemaModel model, DtdSource? dtd)
    {
        Model = model;
        Dtd = dtd;

        var names = new HashSet<ExpandedName>();
        var seen = new HashSet<SchemaComponent>();
        var waiting = new Queue<SchemaComponent?>(
            [.. model.Elements, .. model.Types, .. model.Attributes, .. model.OwnBuiltIns]);
        while (waiting.TryDequeue(out var component))
        {
            if (component is not null && !IsBuiltIn(component) && seen.Add(component))
                Visit(component, names, waiting);
        }

        _names = [.. names];
        Array.Sort(_names, CompareNames);
    }

    public override SchemaModel Model { get; }

    public override bool IsDtd => Dtd is not null;

    public override DtdSource? Dtd { get; }

    public override bool Is11 => Model.Version == XsdVersion.Xsd11;

    public override int SymbolCount => _names.Length;

    public override int ElementCount => _elements.Count;

    public override int TypeCount => BuiltInTypes.Count + _types.Count;

    public override ExpandedName NameOf(int symbol) => _names[symbol];

    public override ElementDeclaration ElementAt(int id) => _elements[id];

    public override TypeDefinition TypeAt(int id) =>
        id < BuiltInTypes.Count ? BuiltInTypes.ById(id) : _types[id - BuiltInTypes.Count];

    public override ElementDeclaration? GlobalElement(int symbol) => Model.FindElement(_names[symbol]);

    public override AttributeDeclaration? GlobalAttribute(int symbol) => Model.FindAttribute(_names[symbol]);

    public override TypeDefinition? NamedType(int symbol) => Model.FindType(_names[symbol]);

    public override ContentAutomaton? AutomatonOf(ComplexTypeDefinition type) =>
        AutomatonBuilder.Build(type.Particle, Is11);

    private static bool IsBuiltIn(SchemaComponent component) =>
        component is TypeDefinition { Id: >= 0 } type && type.Id < BuiltInTypes.Count;

    private void Visit(SchemaComponent component, HashSet<ExpandedName> names, Queue<SchemaComponent?> waiting)
    {
        switch (component)
        {
            case ElementDeclaration element:
                element.Id = _elements.Count;
                _elements.Add(element);
                names.Add(element.Name);
                waiting.Enqueue(element.Type);
                foreach (var alternative in element.Alternatives)
                    waiting.Enqueue(alternative.Type);
                foreach (var constraint in element.IdentityConstraints)
                    names.UnionWith(NamesIn(constraint));
                break;
            case AttributeDeclaration attribute:
                names.Add(attribute.Name);
                waiting.Enqueue(attribute.Type);
                break;
            case ModelGroup group:
                foreach (var particle in group.Particles)
                    waiting.Enqueue(particle.Term);
                break;
            case TypeDefinition type:
                type.Id = TypeCount;
                _types.Add(type);
                if (type.Name is { } name)
                    names.Add(name);
                foreach (var part in PartsOf(type))
                    waiting.Enqueue(part);
                break;
        }
    }

    private static SchemaComponent?[] PartsOf(TypeDefinition type) => type switch
    {
        SimpleTypeDefinition simple => [simple.BaseType, simple.ItemType, .. simple.MemberTypes],
        ComplexTypeDefinition complex =>
            [
                complex.BaseType,
                complex.ValueType,
                complex.Particle?.Term,
                .. complex.Attributes.Select(use => use.Declaration),
            ],
        _ => [],
    };

    private static IEnumerable<ExpandedName> NamesIn(IdentityConstraint constraint) =>
        from path in constraint.FieldPaths.Append(constraint.SelectorPath)
        from branch in path.Branches
        from test in branch.Steps.Append(branch.Attribute.GetValueOrDefault())
        where test.LocalName is not null
        select new ExpandedName(test.NamespaceUri, test.LocalName!);
}
