using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>Writes identity constraints, with their paths ready parsed, and reads them back.</summary>
internal static class ConstraintTables
{
    public static int RowOf(IdentityConstraint constraint, TableDraft draft) =>
        draft.RowOf(TableKind.Constraints, constraint, constraint.Name.LocalName, row =>
        {
            row.Name(constraint.Name)
                .Number((int)constraint.Kind)
                .Place(constraint.Location)
                .Optional(constraint.ReferencedKey is { } key ? RowOf(key, draft) : null);
            Write(row, constraint.SelectorPath);
            row.List(constraint.FieldPaths, field => Write(row, field));
            row.Flag(constraint.AllowsUntypedFields);
        });

    public static IdentityConstraint Read(RowReader row, Func<int, IdentityConstraint> constraintAt)
    {
        var name = row.Name();
        var kind = (IdentityConstraintKind)row.Number();
        var place = row.Place();
        var key = row.Optional();
        return new IdentityConstraint(name, kind, ReadPath(row), row.List(ReadPath))
        {
            Location = place,
            AllowsUntypedFields = row.Flag(),
            ReferencedKey = key < 0 ? null : constraintAt(key),
        };
    }

    private static void Write(RowWriter row, IdentityPath path) => row.Text(path.Text).List(path.Branches, branch =>
    {
        row.Flag(branch.AnyDepth).List(branch.Steps, step => Write(row, step)).Flag(branch.Attribute is not null);
        if (branch.Attribute is { } attribute)
            Write(row, attribute);
    });

    private static void Write(RowWriter row, NameTest test) =>
        row.OptionalText(test.NamespaceUri).OptionalText(test.LocalName);

    private static IdentityPath ReadPath(RowReader row) => new(row.Text(), row.List(ReadBranch));

    private static PathBranch ReadBranch(RowReader row) =>
        new(row.Flag(), row.List(ReadTest), row.Flag() ? ReadTest(row) : null);

    private static NameTest ReadTest(RowReader row) => new(row.OptionalText(), row.OptionalText());
}
