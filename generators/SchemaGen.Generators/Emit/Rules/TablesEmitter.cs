using SchemaGen.Schemas.Planning.Tables;
using static SchemaGen.Generators.Emit.CodeWriter;

namespace SchemaGen.Generators.Emit.Rules;

/// <summary>
/// Prints a set's declarations as constant data, which the compiler stores as it is and the runtime reads on demand.
/// </summary>
internal static class TablesEmitter
{
    private const int CellsOnALine = 20;
    private const int LongestLabel = 80;

    public static void Write(CodeWriter code, TableDraft draft, string className)
    {
        var kinds = Enum.GetValues(typeof(TableKind)).Cast<TableKind>().ToList();
        using (code.Block($"internal sealed partial class {className}"))
        {
            var tables = kinds.Select(kind => draft.RowsOf(kind).Count > 0 ? $"{kind}Table()" : "new int[0]");
            code.Line($$"""
                public {{className}}()
                    : base(
                        {{Number(draft.Layout)}},
                        Strings,
                        {{string.Join(",\n        ", tables)}})
                {{{(draft.HasConditions ? "\n    UseXPath();" : "")}}
                }
                """);

            WriteStrings(code, "Strings", draft.Strings);
            foreach (var kind in kinds.Where(kind => draft.RowsOf(kind).Count > 0))
                WriteCells(code, $"{kind}Table", draft.RowsOf(kind).Select(row => (row.ToCells(), row.Label)));
        }
    }

    /// <summary>Prints a property with the strings as UTF-8, one on each line.</summary>
    public static void WriteStrings(CodeWriter code, string name, IEnumerable<string> strings)
    {
        code.Gap();
        code.Line($"private static global::System.ReadOnlySpan<byte> {name} => \"\"\"");
        using (code.Indent())
        {
            foreach (string text in strings.DefaultIfEmpty(""))
                code.Line(TableSet.Escape(text));
            code.Line("\"\"\"u8;");
        }
    }

    /// <summary>Prints a method that gives the cells of all rows as one array.</summary>
    public static void WriteCells(CodeWriter code, string name, IEnumerable<(int[] Cells, string? Label)> rows)
    {
        code.Gap();
        using (code.Block($"private static int[] {name}() => new int[]", "};"))
        {
            foreach (var row in rows)
            {
                int[] cells = row.Cells;
                for (int start = 0; start < cells.Length; start += CellsOnALine)
                {
                    var onLine = new ArraySegment<int>(cells, start, Math.Min(CellsOnALine, cells.Length - start));
                    string numbers = string.Join(", ", onLine.Select(cell => Number(cell)));
                    string label = start == 0 && row.Label is { Length: > 0 and <= LongestLabel }
                        ? $" // {CSharpText.Comment(row.Label)}"
                        : "";
                    code.Line($"{(start == 0 ? "" : "    ")}{numbers},{label}");
                }
            }
        }
    }
}
