using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>An automaton's row, with the row that holds its first positions when it extends another.</summary>
internal sealed record AutomatonRow(int Row, ContentAutomaton Automaton, AutomatonRow? Base, ComplexTypeDefinition Type)
{
    public int FirstOwnPosition => Base?.Automaton.Positions.Length ?? 0;
}

/// <summary>Writes a plan into tables, which <see cref="TablePlan"/> reads back.</summary>
internal sealed class ComponentTables
{
    private readonly SchemaPlan _plan;
    private readonly TableDraft _draft;
    private readonly DatatypeTables _datatypes;
    private readonly Dictionary<Particle, AutomatonRow?> _automata = [];

    public ComponentTables(SchemaPlan plan, TableDraft draft, CancellationToken cancellation)
    {
        _plan = plan;
        _draft = draft;
        _datatypes = new DatatypeTables(draft);
        if (plan.Is11)
            draft.Layout = TableSet.Layout;
        for (int symbol = 0; symbol < plan.SymbolCount; symbol++)
            WriteName(symbol);
        for (int id = 0; id < plan.ElementCount; id++)
            WriteElement(plan.ElementAt(id));
        for (int id = BuiltInTypes.Count; id < plan.TypeCount; id++)
        {
            cancellation.ThrowIfCancellationRequested();
            WriteType(plan.TypeAt(id));
        }

        foreach (var notation in plan.Model.Notations)
            draft.Add(TableKind.Notations, notation.LocalName).Name(notation);
        if (plan.Dtd is { } dtd)
            DtdTables.Write(dtd, draft);
    }

    /// <summary>Null for a type that has no children, or whose model has no automaton.</summary>
    public AutomatonRow? AutomatonOf(ComplexTypeDefinition type)
    {
        if (type.Particle is not { } particle || type.Id < BuiltInTypes.Count)
            return null;
        if (_automata.TryGetValue(particle, out var known))
            return known;
        if (_plan.AutomatonOf(type) is not { } automaton)
            return _automata[particle] = null;

        var inherited = type.BaseType is ComplexTypeDefinition baseType ? AutomatonOf(baseType) : null;
        if (inherited is not null && _automata.TryGetValue(particle, out known))
            return known;

        var shared = inherited is not null && StartsWith(automaton, inherited.Automaton) ? inherited : null;
        var written = new AutomatonRow(_draft.RowsOf(TableKind.Automata).Count, automaton, shared, type);
        var row = _draft.Add(TableKind.Automata, type.DisplayName)
            .Optional(shared?.Row)
            .Flag(automaton.IsAllGroup)
            .Numbers(automaton.Accepting.Bounds);
        row.List(automaton.Positions.Skip(written.FirstOwnPosition), position => WritePosition(row, position));
        return _automata[particle] = written;
    }

    private static bool StartsWith(ContentAutomaton whole, ContentAutomaton start) =>
        start.Positions.Length > 0
        && whole.Positions.Length >= start.Positions.Length
        && whole.IsAllGroup == start.IsAllGroup
        && start.Positions
            .Zip(
                whole.Positions,
                (a, b) => a == b with { After = a.After } && a.After.Bounds.SequenceEqual(b.After.Bounds))
            .All(same => same);

    private void WritePosition(RowWriter row, ContentPosition position)
    {
        bool counted = position is not { MinRun: 1, MaxRun: Particle.Unbounded };
        row.Number(TermOf(position.Term)).Number((position.Repeats ? 1 : 0) + (counted ? 2 : 0));
        if (counted)
            row.Number(position.MinRun).Bound(position.MaxRun);
        row.Numbers(position.After.Bounds);
    }

    private void WriteName(int symbol)
    {
        var name = _plan.NameOf(symbol);
        _draft.Add(TableKind.Names, name.LocalName).Name(name)
            .Optional(_plan.GlobalElement(symbol)?.Id)
            .Optional(_plan.NamedType(symbol)?.Id)
            .Optional(_plan.GlobalAttribute(symbol) is { } attribute ? RowOf(attribute) : null);
    }

    private void WriteElement(ElementDeclaration element)
    {
        var row = _draft.Add(TableKind.Elements, element.Name.LocalName);
        row.Number(_plan.SymbolOf(element.Name)).Number(element.Type.Id).Place(element.Location)
            .Number((element.IsGlobal ? 1 : 0) + (element.IsAbstract ? 2 : 0) + (element.IsNillable ? 4 : 0))
            .Optional(element.SubstitutionHead?.Id)
            .Number((int)element.Block)
            .Number((int)element.Final)
            .Value(element.ValueConstraint)
            .Numbers(element.IdentityConstraints.Select(constraint => ConstraintTables.RowOf(constraint, _draft)))
            .Numbers(element.Substitutes.Select(member => member.Id))
            .Numbers(element.SubstitutionHeads.Skip(1).Select(head => head.Id))
            .List(element.Alternatives, alternative => ConditionTables.Write(row, alternative));
    }

    private void WriteType(TypeDefinition type)
    {
        var complex = type as ComplexTypeDefinition;
        var row = _draft.Add(TableKind.Types, type.DisplayName)
            .Optional((int?)complex?.ContentKind)
            .Optional(type.Name is { } name ? _plan.SymbolOf(name) : null)
            .OptionalText(type.DisplayName == type.Name?.LocalName ? null : type.DisplayName)
            .Number(type.BaseType!.Id).Place(type.Location).Number((int)type.Derivation);

        if (complex is null)
        {
            var simple = (SimpleTypeDefinition)type;
            row.Number(_datatypes.NumberOf(simple.Datatype))
                .Number((int)type.Final)
                .Optional(simple.ItemType?.Id)
                .Numbers(simple.MemberTypes.Select(member => member.Id));
            return;
        }

        row.Numbers(complex.Attributes.Select(RowOf)).Optional(complex.ValueType?.Id);
        WriteParticle(row, complex.Particle);
        row.Optional(AutomatonOf(complex)?.Row)
            .Optional(complex.AttributeWildcard is { } wildcard ? RowOf(wildcard) : null)
            .Flag(complex.IsAbstract).Number((int)type.Final).Number((int)complex.Block);
        row.Optional(complex.OpenContent is { } open ? RowOf(open.Wildcard) : null)
            .Number((int)(complex.OpenContent?.Mode ?? 0))
            .List(complex.OwnAssertions, assertion => ConditionTables.Write(row, assertion));
    }

    private void WriteParticle(RowWriter row, Particle? particle) =>
        row.Optional(particle is null ? null : TermOf(particle.Term))
            .Number(particle?.MinOccurs ?? 0)
            .Bound(particle?.MaxOccurs ?? 0);

    private int TermOf(ParticleTerm term) => term switch
    {
        ElementDeclaration element => 3 * element.Id,
        ModelGroup group => (3 * RowOf(group)) + 1,
        _ => (3 * RowOf((Wildcard)term)) + 2,
    };

    private int RowOf(ModelGroup group) => _draft.RowOf(TableKind.Groups, group, group.Name?.LocalName, row => row
        .Number((int)group.Compositor).List(group.Particles, particle => WriteParticle(row, particle))
        .OptionalText(group.Name?.NamespaceUri).OptionalText(group.Name?.LocalName));

    private int RowOf(Wildcard wildcard) => _draft.RowOf(TableKind.Wildcards, wildcard, null, row => row
        .Flag(wildcard.IsNegated)
        .List(wildcard.Namespaces, uri => row.Text(uri))
        .Number((int)wildcard.Processing)
        .Place(wildcard.Location)
        .List(wildcard.ExcludedNames, name => row.Name(name))
        .Flag(wildcard.ExcludesDefined)
        .Flag(wildcard.ExcludesSiblings));

    private int RowOf(AttributeUse use) => _draft.RowOf(TableKind.Uses, use, use.Declaration.Name.LocalName, row => row
        .Number(RowOf(use.Declaration)).Flag(use.IsRequired).Value(use.ValueConstraint).Flag(use.IsInheritable));

    private int RowOf(AttributeDeclaration attribute) =>
        _draft.RowOf(TableKind.Attributes, attribute, attribute.Name.LocalName, row => row
            .Number(_plan.SymbolOf(attribute.Name))
            .Number(attribute.Type.Id)
            .Place(attribute.Location)
            .Flag(attribute.IsGlobal)
            .Value(attribute.ValueConstraint)
            .Flag(attribute.IsInheritable));
}
