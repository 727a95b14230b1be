using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Syntax;

namespace SchemaGen.Parsing.Declarations;

/// <summary>Reads element type declarations (productions 45 to 51).</summary>
internal static class ElementDeclarations
{
    private const string ElementName = "the name of an element type";
    private const string ContentSpec = "EMPTY, ANY or '('";

    public static DtdElement Read(DtdScanner scanner, DeclarationPlace place)
    {
        scanner.RequireSpace(ElementName);
        string name = scanner.ReadQName(ElementName);
        scanner.RequireSpace(ContentSpec);
        var (kind, content) = ReadContent(scanner);
        return new DtdElement(name, kind, content) { Location = place.Location, IsExternal = place.IsExternal };
    }

    private static (DtdContentKind Kind, DtdParticle? Content) ReadContent(DtdScanner scanner)
    {
        var began = scanner.Cursor;
        if (began.TrySkip("EMPTY"u8))
            return (DtdContentKind.Empty, null);
        if (began.TrySkip("ANY"u8))
            return (DtdContentKind.Any, null);

        began.Expect('(', ContentSpec);
        scanner.SkipSpace();
        return scanner.Cursor.TrySkip("#PCDATA"u8)
            ? (DtdContentKind.Mixed, ReadMixed(scanner, began))
            : (DtdContentKind.Children, ReadGroup(scanner, began, 1));
    }

    private static DtdParticle? ReadMixed(DtdScanner scanner, Cursor began)
    {
        var names = new List<DtdParticle>();
        for (scanner.SkipSpace(); scanner.Cursor.TrySkip('|'); scanner.SkipSpace())
        {
            scanner.SkipSpace();
            names.Add(DtdParticle.Element(scanner.ReadQName(ElementName)));
        }

        scanner.Cursor.Expect(')', "'|' or ')' in mixed content");
        scanner.CheckSameText(began, DtdErrors.SplitGroup);
        if (!scanner.Cursor.TrySkip('*') && names.Count > 0)
            throw scanner.Cursor.Unexpected("'*' after mixed content that lists elements");
        return names.Count == 0 ? null : DtdParticle.Choice(names);
    }

    // After the '('.
    private static DtdParticle ReadGroup(DtdScanner scanner, Cursor began, int nesting)
    {
        if (nesting > scanner.Context.Limits.MaxNesting)
            throw began.Fail(LimitErrors.Nesting("The groups of a content model", nesting - 1), began.Position - 1);

        scanner.ChargeItem();
        var items = new List<DtdParticle>();
        char separator = '\0';
        do
        {
            scanner.SkipSpace();
            var cursor = scanner.Cursor;
            items.Add(cursor.TrySkip('(')
                ? ReadGroup(scanner, cursor, nesting + 1)
                : DtdParticle.Element(scanner.ReadQName($"{ElementName} or '('"), ReadOccurrence(cursor)));
            scanner.SkipSpace();
            if (items.Count == 1)
                separator = scanner.Cursor.Next == '|' ? '|' : ',';
        }
        while (scanner.Cursor.TrySkip(separator));

        scanner.Cursor.Expect(
            ')', items.Count == 1 ? "',', '|' or ')'" : separator == '|' ? "'|' or ')'" : "',' or ')'");
        scanner.CheckSameText(began, DtdErrors.SplitGroup);
        var occurrence = ReadOccurrence(scanner.Cursor);
        return separator == '|' ? DtdParticle.Choice(items, occurrence) : DtdParticle.Sequence(items, occurrence);
    }

    private static DtdOccurrence ReadOccurrence(Cursor cursor) =>
        cursor.TrySkip('?') ? DtdOccurrence.Optional
        : cursor.TrySkip('*') ? DtdOccurrence.ZeroOrMore
        : cursor.TrySkip('+') ? DtdOccurrence.OneOrMore : DtdOccurrence.Once;
}
