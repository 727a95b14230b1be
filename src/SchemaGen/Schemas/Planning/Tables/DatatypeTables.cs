using SchemaGen.Datatypes;
using SchemaGen.Schemas.Model.Conditions;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>Writes datatypes, with their patterns ready compiled, and reads them back.</summary>
internal sealed class DatatypeTables(TableDraft draft)
{
    private readonly Dictionary<string, int> _patterns = [];

    public static Datatype Read(TableSet tables, RowReader row, Func<int, Datatype> datatypeAt)
    {
        string name = row.Text();
        int restricted = row.Optional();
        int item = row.Optional();
        var members = Array.ConvertAll(row.Numbers(), member => datatypeAt(member));
        if (restricted < 0 && item < 0 && members.Length == 0)
            return Datatype.BuiltIn(BuiltInKinds.FindIn11(name)!.Value, is11: true);
        if (restricted < 0)
        {
            return item >= 0
                ? Datatype.ListOf(name, datatypeAt(item), tables.Is11)
                : Datatype.UnionOf(name, members, tables.Is11);
        }

        var facets = new Facet[row.Number()];
        for (int i = 0; i < facets.Length; i++)
        {
            var kind = (FacetKind)row.Number();
            if (kind == FacetKind.Assertion)
            {
                facets[i] = FacetAssertion.FacetOf(ConditionTables.ReadAssertion(tables, row));
                continue;
            }

            bool isFixed = row.Flag();
            facets[i] = new Facet(
                kind,
                row.Text(),
                isFixed,
                row.Place(),
                prefixes: row.Bindings(),
                pattern: row.Optional() is >= 0 and int pattern
                    ? Pattern.FromTable(tables.Row(TableKind.Patterns, pattern).Numbers())
                    : null);
        }

        return datatypeAt(restricted).Restrict(name, facets, null);
    }

    public int NumberOf(Datatype type) => type is { IsBuiltIn: true, Is11: false }
        ? (int)type.Kind
        : BuiltInKinds.Count + draft.RowOf(TableKind.Datatypes, type, type.DisplayName, row => Write(row, type));

    private void Write(RowWriter row, Datatype type)
    {
        row.Text(type.DisplayName);
        if (type.IsBuiltIn)
            return;

        bool isNew = type.Base is null || type.Base.Variety != type.Variety;
        row.Optional(isNew ? null : NumberOf(type.Base!))
            .Optional(isNew && type.ItemType is { } item ? NumberOf(item) : null)
            .Numbers(isNew ? type.MemberTypes.Select(NumberOf) : [])
            .List(type.Facets, facet => Write(row, facet, type));
    }

    private void Write(RowWriter row, Facet facet, Datatype owner)
    {
        row.Number((int)facet.Kind);
        if (facet.Test is FacetAssertion test)
        {
            ConditionTables.Write(row, test.Assertion);
            return;
        }

        row.Flag(facet.IsFixed).Text(facet.Value).Place(facet.Location)
            .Bindings(owner.HasQNames ? facet.Prefixes : Text.PrefixBindings.None)
            .Optional(facet.Pattern is null ? null : RowOf(facet.Value, facet.Pattern));
    }

    private int RowOf(string source, Pattern pattern)
    {
        if (_patterns.TryAdd(source, _patterns.Count))
            draft.Add(TableKind.Patterns, source).Numbers(pattern.ToTable());
        return _patterns[source];
    }
}
