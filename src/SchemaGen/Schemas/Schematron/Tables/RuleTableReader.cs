using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Tables;

/// <summary>Reads back what <see cref="RuleTableWriter"/> wrote.</summary>
internal sealed class RuleTableReader(int[] cells, int[] syntaxCells, string[] strings)
{
    /// <summary>The version of the layout. A runtime reads earlier ones and refuses later ones.</summary>
    public const int Layout = 1;

    private readonly SyntaxTable _syntax = new(syntaxCells, strings);
    private int _next;

    public SchematronSchema ReadSchema() => new()
    {
        File = ReadText(),
        Title = ReadText(),
        Version = ReadText(),
        Phase = ReadText(),
        IsXPath1 = ReadFlag(),
        Namespaces = ReadList(static reader => new PrefixDeclaration(reader.ReadText()!, reader.ReadText()!)),
        Declarations = ReadInstructions(),
        Patterns = ReadList(static reader => reader.ReadPattern()),
        Files = ReadList(static reader => new CarriedFile(reader.ReadText()!, reader.ReadText()!)),
    };

    private SchematronPattern ReadPattern() =>
        new(ReadText(), ReadText(), ReadQuery(), ReadList(static reader => reader.ReadRule()));

    private SchematronRule ReadRule() =>
        new(
            ReadLabels(),
            ReadQuery()!,
            ReadInstructions(),
            ReadList(static reader => reader.ReadAssertion()),
            ReadLocation());

    private SchematronAssertion ReadAssertion() => new(ReadFlag(), ReadLabels(), ReadQuery()!, ReadLocation())
    {
        Severity = (XmlDiagnosticSeverity)ReadCell(),
        VariablesBefore = ReadCell(),
        Subject = ReadQuery(),
        Message = ReadInstructions(),
        Notes = ReadList(static reader => reader.ReadNote()),
    };

    private AssertionNote ReadNote() =>
        new(ReadFlag(), ReadText()!, ReadText(), ReadText(), ReadText(), ReadInstructions());

    private XsltInstruction[] ReadInstructions() => ReadList(static reader => reader.ReadInstruction());

    private XsltInstruction ReadInstruction()
    {
        var kind = (XsltKind)ReadCell();
        string? text = ReadText();
        if (kind == XsltKind.Literal)
            return new XsltInstruction(kind) { Text = text };

        return new XsltInstruction(kind, ReadList(static reader => reader.ReadSyntax()!))
        {
            Text = text,
            Name = ReadName(),
            Type = ReadSyntax(),
            Body = ReadInstructions(),
        };
    }

    private ExpandedName ReadName()
    {
        string? uri = ReadText();
        return ReadText() is { Length: > 0 } localName ? new ExpandedName(uri, localName) : default;
    }

    private RuleLabels ReadLabels() => new(ReadText(), ReadText(), ReadText(), ReadText());

    private RuleQuery? ReadQuery() => ReadSyntax() is { } syntax ? new RuleQuery(syntax, ReadText()!) : null;

    private XmlLocation ReadLocation() => new(ReadText(), ReadCell(), ReadCell());

    private XPathSyntax? ReadSyntax() => ReadCell() is > 0 and int id ? _syntax.Read(id - 1) : null;

    private string? ReadText() => ReadCell() is > 0 and int index ? strings[index - 1] : null;

    private bool ReadFlag() => ReadCell() != 0;

    private int ReadCell() => cells[_next++];

    private T[] ReadList<T>(Func<RuleTableReader, T> read)
    {
        int count = ReadCell();
        var items = count == 0 ? [] : new T[count];
        for (int i = 0; i < count; i++)
            items[i] = read(this);
        return items;
    }
}
