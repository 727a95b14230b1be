using SchemaGen.Datatypes;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>
/// The plan of a generated set. Each component is made from its row when it is first reached, and only once.
/// </summary>
internal sealed class TablePlan : SchemaPlan
{
    private readonly TableSet _tables;
    private readonly object?[]?[] _made = new object?[(int)TableKind.Dtd + 1][];
    private readonly ExpandedName[] _names;
    private readonly int[] _automatonOfType;
    private SchemaModel? _model;
    private DtdSource? _dtd;

    public TablePlan(TableSet tables)
    {
        _tables = tables;
        _names = new ExpandedName[tables.CountOf(TableKind.Names)];
        _automatonOfType = new int[tables.CountOf(TableKind.Types)];
    }

    public override SchemaModel Model => _model ??= ReadModel();

    public override bool IsDtd => _tables.CountOf(TableKind.Dtd) > 0;

    public override DtdSource? Dtd =>
        IsDtd ? LazyInitializer.EnsureInitialized(ref _dtd, () => DtdTables.Read(_tables)) : null;

    public override bool Is11 => _tables.Is11;

    public override int SymbolCount => _names.Length;

    public override int ElementCount => _tables.CountOf(TableKind.Elements);

    public override int TypeCount => BuiltInTypes.Count + _automatonOfType.Length;

    public override ExpandedName NameOf(int symbol)
    {
        // A name is two references, which a racing thread could see half written.
        lock (_names)
            return _names[symbol].LocalName.Length > 0
                ? _names[symbol]
                : _names[symbol] = _tables.Row(TableKind.Names, symbol).Name();
    }

    public override ElementDeclaration ElementAt(int id) => (ElementDeclaration)Get(TableKind.Elements, id);

    public override TypeDefinition TypeAt(int id) =>
        id < BuiltInTypes.Count ? BuiltInTypes.ById(id) : (TypeDefinition)Get(TableKind.Types, id - BuiltInTypes.Count);

    public override ElementDeclaration? GlobalElement(int symbol) =>
        Global(symbol, 0) is >= 0 and int id ? ElementAt(id) : null;

    public override TypeDefinition? NamedType(int symbol) => Global(symbol, 1) is >= 0 and int id ? TypeAt(id) : null;

    public override AttributeDeclaration? GlobalAttribute(int symbol) =>
        Global(symbol, 2) is >= 0 and int row ? (AttributeDeclaration)Get(TableKind.Attributes, row) : null;

    public override ContentAutomaton? AutomatonOf(ComplexTypeDefinition type)
    {
        if (type.Id < BuiltInTypes.Count || type.DeferredParticle is null)
            return ContentAutomaton.Trivial(type.Particle);
        return _automatonOfType[type.Id - BuiltInTypes.Count] is >= 0 and int row
            ? (ContentAutomaton)Get(TableKind.Automata, row)
            : null;
    }

    private int Global(int symbol, int column)
    {
        var row = _tables.Row(TableKind.Names, symbol);
        for (int i = 0; i < 2 + column; i++)
            row.Number();
        return row.Optional();
    }

    private object Get(TableKind table, int index)
    {
        if (_made[(int)table]?[index] is { } made)
            return made;

        lock (_made)
        {
            var all = _made[(int)table] ??= new object?[_tables.CountOf(table)];
            return all[index] ??= Read(table, index, _tables.Row(table, index));
        }
    }

    private object Read(TableKind table, int index, RowReader row) => table switch
    {
        TableKind.Elements => ReadElement(index, row),
        TableKind.Types => ReadType(index, row),
        TableKind.Datatypes => DatatypeTables.Read(_tables, row, DatatypeAt),
        TableKind.Attributes => new AttributeDeclaration(NameOf(row.Number()))
        {
            Type = SimpleTypeAt(row.Number()),
            Location = row.Place(),
            IsGlobal = row.Flag(),
            ValueConstraint = row.Value(),
            IsInheritable = row.Flag(),
        },
        TableKind.Uses => new AttributeUse((AttributeDeclaration)Get(TableKind.Attributes, row.Number()))
        {
            IsRequired = row.Flag(),
            ValueConstraint = row.Value(),
            IsInheritable = row.Flag(),
        },
        TableKind.Groups => ReadGroup(row),
        TableKind.Wildcards => new Wildcard(
            row.Flag(), row.List(cells => cells.Text()), (WildcardProcessing)row.Number())
        {
            Location = row.Place(),
            ExcludedNames = _tables.Is11 ? row.List(cells => cells.Name()) : [],
            ExcludesDefined = row.Flag(),
            ExcludesSiblings = row.Flag(),
        },
        TableKind.Automata => ReadAutomaton(row),
        _ => ConstraintTables.Read(row, ConstraintAt),
    };

    private SimpleTypeDefinition SimpleTypeAt(int id) => (SimpleTypeDefinition)TypeAt(id);

    private Datatype DatatypeAt(int number) =>
        number < BuiltInKinds.Count
            ? Datatype.BuiltIn((BuiltInKind)number)
            : (Datatype)Get(TableKind.Datatypes, number - BuiltInKinds.Count);

    private IdentityConstraint ConstraintAt(int row) => (IdentityConstraint)Get(TableKind.Constraints, row);

    private ParticleTerm TermAt(int term) =>
        (ParticleTerm)Get(
            (term % 3) switch { 0 => TableKind.Elements, 1 => TableKind.Groups, _ => TableKind.Wildcards }, term / 3);

    private ElementDeclaration ReadElement(int id, RowReader row)
    {
        var element = new ElementDeclaration(NameOf(row.Number())) { Id = id };
        int type = row.Number();
        element.DeferredType = () => TypeAt(type);
        element.Location = row.Place();
        int flags = row.Number();
        element.IsGlobal = (flags & 1) != 0;
        element.IsAbstract = (flags & 2) != 0;
        element.IsNillable = (flags & 4) != 0;
        if (row.Optional() is >= 0 and int head)
            element.SubstitutionHeads = [ElementAt(head)];
        element.Block = (DerivationMethods)row.Number();
        element.Final = (DerivationMethods)row.Number();
        element.ValueConstraint = row.Value();
        element.IdentityConstraints = row.List(cells => ConstraintAt(cells.Number()));
        if (row.Numbers() is { Length: > 0 } members)
            element.DeferredSubstitutes = () => Array.ConvertAll(members, ElementAt);
        if (_tables.Is11)
        {
            element.SubstitutionHeads = [.. element.SubstitutionHeads, .. row.List(cells => ElementAt(cells.Number()))];
            element.Alternatives = row.List(cells => ConditionTables.ReadAlternative(_tables, cells, TypeAt));
        }

        return element;
    }

    private TypeDefinition ReadType(int index, RowReader row)
    {
        int kind = row.Optional();
        TypeDefinition type = kind < 0
            ? new SimpleTypeDefinition()
            : new ComplexTypeDefinition { ContentKind = (ContentKind)kind };
        type.Id = BuiltInTypes.Count + index;
        if (row.Optional() is >= 0 and int symbol)
            type.Name = NameOf(symbol);
        type.DisplayName = row.OptionalText() ?? type.Name!.Value.LocalName;
        type.BaseType = TypeAt(row.Number());
        type.Location = row.Place();
        type.Derivation = (DerivationMethods)row.Number();

        if (type is ComplexTypeDefinition complex)
            return ReadContent(complex, index, row);

        var simple = (SimpleTypeDefinition)type;
        simple.Datatype = DatatypeAt(row.Number());
        simple.Final = (DerivationMethods)row.Number();
        simple.ItemType = row.Optional() is >= 0 and int item ? SimpleTypeAt(item) : null;
        simple.MemberTypes = row.List(cells => SimpleTypeAt(cells.Number()));
        return simple;
    }

    private ComplexTypeDefinition ReadContent(ComplexTypeDefinition type, int index, RowReader row)
    {
        type.Attributes = row.List(cells => (AttributeUse)Get(TableKind.Uses, cells.Number()));
        type.ValueType = row.Optional() is >= 0 and int value ? SimpleTypeAt(value) : null;
        int term = row.Optional();
        int min = row.Number();
        int max = row.Bound();
        Particle? particle = null;
        if (term >= 0)
        {
            type.DeferredParticle =
                () => LazyInitializer.EnsureInitialized(ref particle, () => new Particle(TermAt(term), min, max))!;
        }

        _automatonOfType[index] = row.Optional();
        type.AttributeWildcard = row.Optional() is >= 0 and int wildcard
            ? (Wildcard)Get(TableKind.Wildcards, wildcard)
            : null;
        type.IsAbstract = row.Flag();
        type.Final = (DerivationMethods)row.Number();
        type.Block = (DerivationMethods)row.Number();
        if (!_tables.Is11)
            return type;

        var open = row.Optional();
        var mode = (OpenContentMode)row.Number();
        if (open >= 0)
            type.OpenContent = new OpenContent(mode, (Wildcard)Get(TableKind.Wildcards, open));
        var inherited = (type.BaseType as ComplexTypeDefinition)?.Assertions ?? [];
        type.Assertions = [.. inherited, .. row.List(cells => ConditionTables.ReadAssertion(_tables, cells))];
        return type;
    }

    private ModelGroup ReadGroup(RowReader row)
    {
        var group = new ModelGroup(
            (Compositor)row.Number(),
            row.List(cells => new Particle(TermAt(cells.Optional()), cells.Number(), cells.Bound())));
        if (row.OptionalText() is { } namespaceUri)
            group.Name = new ExpandedName(namespaceUri, row.OptionalText()!);
        return group;
    }

    private ContentAutomaton ReadAutomaton(RowReader row)
    {
        var inherited = row.Optional() is >= 0 and int first
            ? ((ContentAutomaton)Get(TableKind.Automata, first)).Positions
            : [];
        bool isAllGroup = row.Flag();
        var accepting = new StateSet(row.Numbers());
        var positions = new ContentPosition[inherited.Length + row.Number()];
        Array.Copy(inherited, positions, inherited.Length);
        for (int i = inherited.Length; i < positions.Length; i++)
        {
            var term = TermAt(row.Number());
            int flags = row.Number();
            bool counted = flags >= 2;
            positions[i] = new ContentPosition(
                term,
                counted ? row.Number() : 1,
                counted ? row.Bound() : Particle.Unbounded,
                (flags & 1) != 0,
                new StateSet(row.Numbers()));
        }

        return new ContentAutomaton(positions, accepting, isAllGroup);
    }

    private SchemaModel ReadModel()
    {
        var symbols = Enumerable.Range(0, SymbolCount);
        var notations = new ExpandedName[_tables.CountOf(TableKind.Notations)];
        for (int row = 0; row < notations.Length; row++)
            notations[row] = _tables.Row(TableKind.Notations, row).Name();
        return new SchemaModel(
            symbols.Select(GlobalElement).OfType<ElementDeclaration>(),
            symbols.Select(GlobalAttribute).OfType<AttributeDeclaration>(),
            symbols.Select(NamedType).OfType<TypeDefinition>().Where(type => type.Id >= BuiltInTypes.Count),
            notations);
    }
}
