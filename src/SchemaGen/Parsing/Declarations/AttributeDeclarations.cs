using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Syntax;

namespace SchemaGen.Parsing.Declarations;

/// <summary>Reads attribute-list declarations (productions 52 to 60).</summary>
internal static class AttributeDeclarations
{
    private const string Types =
        "a type: CDATA, ID, IDREF, IDREFS, ENTITY, ENTITIES, NMTOKEN, NMTOKENS, NOTATION or '('";
    private const string Defaults = "#REQUIRED, #IMPLIED, #FIXED or a default value in quotes";

    public static void Read(DtdScanner scanner, DeclarationPlace place)
    {
        scanner.RequireSpace("the name of an element type");
        string element = scanner.ReadQName("the name of an element type");
        while (scanner.SkipSpace() && scanner.Cursor.Next != '>')
        {
            // Each attribute is filed under the element's name, which the text gives only once.
            scanner.Context.Charge("Attribute lists", element.Length, scanner.Cursor, scanner.Cursor.Position);
            var location = scanner.Location;
            bool isExternal = place.IsExternal || scanner.IsInExternalMarkup;
            string name = scanner.ReadQName("the name of an attribute or '>'");
            scanner.RequireSpace(Types);
            var type = ReadType(scanner);
            var values = type is DtdAttributeType.Notation or DtdAttributeType.Enumeration
                ? ReadValues(scanner, type)
                : null;
            scanner.RequireSpace(Defaults);
            var kind = ReadDefaultKind(scanner);
            string? value = kind is DtdDefaultKind.Default or DtdDefaultKind.Fixed ? ReadDefault(scanner, type) : null;
            if (!scanner.SkipsDeclarations)
            {
                scanner.Context.Dtd!.Add(new DtdAttribute(element, name, type, kind, value, values)
                {
                    Location = location,
                    IsExternal = isExternal,
                });
            }
        }
    }

    private static DtdAttributeType ReadType(DtdScanner scanner)
    {
        var cursor = scanner.Cursor;
        if (cursor.Next == '(')
            return DtdAttributeType.Enumeration;

        int start = cursor.Position;
        DtdAttributeType? type = Encoding.UTF8.GetString(cursor.TryReadName()) switch
        {
            "CDATA" => DtdAttributeType.CData,
            "ID" => DtdAttributeType.Id,
            "IDREF" => DtdAttributeType.IdRef,
            "IDREFS" => DtdAttributeType.IdRefs,
            "ENTITY" => DtdAttributeType.Entity,
            "ENTITIES" => DtdAttributeType.Entities,
            "NMTOKEN" => DtdAttributeType.NmToken,
            "NMTOKENS" => DtdAttributeType.NmTokens,
            "NOTATION" => DtdAttributeType.Notation,
            _ => null,
        };
        if (type is null)
            cursor.Position = start;
        else if (type == DtdAttributeType.Notation)
            scanner.RequireSpace("'('");
        return type ?? throw cursor.Unexpected(Types);
    }

    private static List<string> ReadValues(DtdScanner scanner, DtdAttributeType type)
    {
        var values = new List<string>();
        scanner.Cursor.Expect('(', "'('");
        do
        {
            scanner.SkipSpace();
            scanner.ChargeItem();
            var value = type == DtdAttributeType.Notation
                ? scanner.Cursor.TryReadName()
                : scanner.Cursor.TryReadNmtoken();
            values.Add(
                value.IsEmpty
                    ? throw scanner.Cursor.Unexpected("a name, without quotes")
                    : Encoding.UTF8.GetString(value));
            scanner.SkipSpace();
        }
        while (scanner.Cursor.TrySkip('|'));

        scanner.Cursor.Expect(')', "'|' or ')'");
        return values;
    }

    private static DtdDefaultKind ReadDefaultKind(DtdScanner scanner)
    {
        var cursor = scanner.Cursor;
        if (cursor.TrySkip("#REQUIRED"u8))
            return DtdDefaultKind.Required;
        if (cursor.TrySkip("#IMPLIED"u8))
            return DtdDefaultKind.Implied;
        if (!cursor.TrySkip("#FIXED"u8))
            return cursor.Next is '"' or '\'' ? DtdDefaultKind.Default : throw cursor.Unexpected(Defaults);
        scanner.RequireSpace("a value in quotes");
        return DtdDefaultKind.Fixed;
    }

    private static string? ReadDefault(DtdScanner scanner, DtdAttributeType type)
    {
        // The entities in a declaration that is not used may well be unknown.
        if (scanner.SkipsDeclarations)
        {
            scanner.Cursor.ReadLiteral("a value in quotes");
            return null;
        }

        var value = scanner.NewBuffer();
        AttributeValues.Read(scanner.Cursor, scanner.Context, value, scanner.IsInExternalMarkup);
        if (type != DtdAttributeType.CData)
            value.Length = AttributeValues.Collapse(value.Span);
        return Encoding.UTF8.GetString(value.Span);
    }
}
