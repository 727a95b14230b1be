using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>Writes assertions and type alternatives into the rows of their owners, and reads them back.</summary>
internal static class ConditionTables
{
    public static void Write(RowWriter row, Assertion assertion)
    {
        row.Place(assertion.Location).OptionalText(assertion.Message);
        Write(row, assertion.Condition);
    }

    public static void Write(RowWriter row, TypeAlternative alternative)
    {
        row.Place(alternative.Location).Number(alternative.Type.Id).Flag(alternative.Condition is not null);
        if (alternative.Condition is { } condition)
            Write(row, condition);
    }

    public static Assertion ReadAssertion(TableSet tables, RowReader row)
    {
        var place = row.Place();
        var message = row.OptionalText();
        return new Assertion(
            ReadCondition(tables, row, hasValue: true, place.File))
        { Location = place, Message = message };
    }

    public static TypeAlternative ReadAlternative(TableSet tables, RowReader row, Func<int, TypeDefinition> typeAt)
    {
        var place = row.Place();
        var type = typeAt(row.Number());
        var condition = row.Flag() ? ReadCondition(tables, row, hasValue: false, place.File) : null;
        return new TypeAlternative(condition, type) { Location = place };
    }

    private static void Write(RowWriter row, Condition condition)
    {
        row.Draft.HasConditions = true;
        row.Text(condition.Source.Text).Bindings(condition.Source.Prefixes).Text(condition.Source.DefaultNamespace);
    }

    private static Condition ReadCondition(TableSet tables, RowReader row, bool hasValue, string? file) =>
        tables.NewCondition!(new ConditionSource(row.Text(), row.Bindings(), row.Text(), hasValue, file));
}
