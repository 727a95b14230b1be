using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Tables;

// A schema is a run of cells, in the order of the methods below. A list is its count and then its items. A string is
// its index, and an expression its id in the syntax table; both are one more than that, so that 0 is null.

/// <summary>
/// Writes a schema as the numbers and strings of generated code. <see cref="RuleTableReader"/> mirrors it.
/// </summary>
internal sealed class RuleTableWriter
{
    private readonly SyntaxTableWriter _syntax = new();
    private readonly List<int> _cells = [];
    private readonly Func<string, string> _fileNames;

    /// <param name="schema">The rules.</param>
    /// <param name="fileNames">Names a file without the path of the build machine.</param>
    public RuleTableWriter(SchematronSchema schema, Func<string, string> fileNames)
    {
        _fileNames = fileNames;
        WriteFile(schema.File);
        Write(schema.Title);
        Write(schema.Version);
        Write(schema.Phase);
        Write(schema.IsXPath1);
        WriteList(schema.Namespaces, declaration => WritePair(declaration.Prefix, declaration.Uri));
        WriteList(schema.Declarations, Write);
        WriteList(schema.Patterns, Write);
        WriteList(schema.Files, file => WritePair(file.Reference, file.Markup));
    }

    public IReadOnlyList<int> Cells => _cells;

    public IReadOnlyList<int> SyntaxCells => _syntax.Cells;

    public IReadOnlyList<string> Strings => _syntax.Strings;

    private void Write(SchematronPattern pattern)
    {
        WritePair(pattern.Id, pattern.Title);
        Write(pattern.Documents);
        WriteList(pattern.Rules, Write);
    }

    private void Write(SchematronRule rule)
    {
        Write(rule.Labels);
        Write(rule.Context);
        WriteList(rule.Variables, Write);
        WriteList(rule.Assertions, Write);
        Write(rule.Location);
    }

    private void Write(SchematronAssertion assertion)
    {
        Write(assertion.IsReport);
        Write(assertion.Labels);
        Write(assertion.Test);
        Write(assertion.Location);
        _cells.Add((int)assertion.Severity);
        _cells.Add(assertion.VariablesBefore);
        Write(assertion.Subject);
        WriteList(assertion.Message, Write);
        WriteList(assertion.Notes, Write);
    }

    private void Write(AssertionNote note)
    {
        Write(note.IsProperty);
        WritePair(note.Id, note.Language);
        WritePair(note.Role, note.Scheme);
        WriteList(note.Content, Write);
    }

    private void Write(XsltInstruction instruction)
    {
        _cells.Add((int)instruction.Kind);
        Write(instruction.Text);
        if (instruction.Kind == XsltKind.Literal)
            return;

        WriteList(instruction.Arguments, Write);
        WritePair(instruction.Name.NamespaceUri, instruction.Name.LocalName);
        Write(instruction.Type);
        WriteList(instruction.Body, Write);
    }

    private void Write(RuleLabels labels)
    {
        WritePair(labels.Id, labels.Role);
        WritePair(labels.Flag, labels.See);
    }

    private void Write(RuleQuery? query)
    {
        Write(query?.Syntax);
        if (query is not null)
            Write(query.Text);
    }

    private void Write(XmlLocation location)
    {
        WriteFile(location.File);
        _cells.Add(location.Line);
        _cells.Add(location.Column);
    }

    private void Write(XPathSyntax? syntax) => _cells.Add(syntax is null ? 0 : _syntax.Add(syntax) + 1);

    private void Write(string? text) => _cells.Add(text is null ? 0 : _syntax.AddString(text) + 1);

    private void Write(bool flag) => _cells.Add(flag ? 1 : 0);

    private void WriteFile(string? file) => Write(file is null ? null : _fileNames(file));

    private void WritePair(string? first, string? second)
    {
        Write(first);
        Write(second);
    }

    private void WriteList<T>(T[] items, Action<T> write)
    {
        _cells.Add(items.Length);
        foreach (var item in items)
            write(item);
    }
}
