using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.XPath.Syntax;

/// <summary>Reads names, node tests and sequence types.</summary>
internal sealed class TypeParser(XPathLexer lexer, Func<string, string?> namespaces, string defaultElementNamespace)
{
    public bool IsAtKindTest => lexer.Next.Is("(") && KindOf(lexer.Current) is not null;

    /// <summary>Reads a QName into a node of the given kind.</summary>
    public XPathSyntax ReadName(XPathSyntaxKind kind, string defaultNamespace)
    {
        if (lexer.Current.Kind != LexemeKind.Name || lexer.Current.Text.Contains("*"))
            throw lexer.Unexpected("a name");
        return Resolve(kind, lexer.Advance().Text, defaultNamespace);
    }

    public XPathSyntax ReadNodeTest(Axis axis)
    {
        if (IsAtKindTest)
            return ReadKindTest();
        if (lexer.Take("*"))
            return new XPathSyntax(XPathSyntaxKind.NameTest);
        if (lexer.Current.Kind != LexemeKind.Name)
            throw lexer.Unexpected("a name or a node test");
        string defaultNamespace = axis is Axis.Attribute or Axis.Namespace ? "" : defaultElementNamespace;
        return Resolve(XPathSyntaxKind.NameTest, lexer.Advance().Text, defaultNamespace);
    }

    /// <summary>The target of a cast.</summary>
    public XPathSyntax ReadSingleType()
    {
        var name = ReadName(XPathSyntaxKind.TypeName, defaultElementNamespace);
        return SequenceOf(lexer.Take("?") ? Cardinality.Optional : Cardinality.One, name);
    }

    public XPathSyntax ReadSequenceType()
    {
        if (TakeEmptyCall("empty-sequence"))
            return SequenceOf(Cardinality.Empty);

        var item = TakeEmptyCall("item") ? new XPathSyntax(XPathSyntaxKind.AnyItemTest)
            : IsAtKindTest ? ReadKindTest()
            : ReadName(XPathSyntaxKind.TypeName, defaultElementNamespace);
        var cardinality = lexer.Take("?") ? Cardinality.Optional
            : lexer.Take("*") ? Cardinality.Any
            : lexer.Take("+") ? Cardinality.OneOrMore
            : Cardinality.One;
        return SequenceOf(cardinality, item);
    }

    private static XPathSyntax SequenceOf(Cardinality cardinality, params XPathSyntax[] item) =>
        new(XPathSyntaxKind.SequenceType, (int)cardinality, null, null, item);

    private static XPathSyntaxKind? KindOf(Lexeme lexeme) => lexeme.Kind != LexemeKind.Name ? null : lexeme.Text switch
    {
        "node" => XPathSyntaxKind.AnyKindTest,
        "text" => XPathSyntaxKind.TextTest,
        "comment" => XPathSyntaxKind.CommentTest,
        "processing-instruction" => XPathSyntaxKind.InstructionTest,
        "document-node" => XPathSyntaxKind.DocumentTest,
        "element" => XPathSyntaxKind.ElementTest,
        "attribute" => XPathSyntaxKind.AttributeTest,
        "schema-element" => XPathSyntaxKind.SchemaElementTest,
        "schema-attribute" => XPathSyntaxKind.SchemaAttributeTest,
        _ => null,
    };

    private XPathSyntax Resolve(XPathSyntaxKind kind, string name, string defaultNamespace)
    {
        int colon = name.IndexOf(':');
        string local = name.Substring(colon + 1);
        string? uri = colon < 0 ? defaultNamespace : NamespaceOf(name.Substring(0, colon));
        return new XPathSyntax(kind, 0, local == "*" ? null : local, uri);
    }

    private string? NamespaceOf(string prefix) => prefix switch
    {
        "*" => null,
        "xml" => XmlNamespaces.Xml,
        _ => namespaces(prefix) is { Length: > 0 } uri ? uri : throw XPathErrors.UnboundPrefix(prefix).ToException(),
    };

    private bool TakeEmptyCall(string keyword)
    {
        if (!lexer.Next.Is("(") || !lexer.Take(keyword))
            return false;
        lexer.Advance();
        lexer.Expect(")");
        return true;
    }

    private XPathSyntax ReadKindTest()
    {
        var kind = KindOf(lexer.Advance())!.Value;
        lexer.Advance();
        var test = kind switch
        {
            XPathSyntaxKind.SchemaElementTest => ReadName(kind, defaultElementNamespace),
            XPathSyntaxKind.SchemaAttributeTest => ReadName(kind, ""),
            _ when lexer.Current.Is(")") => new XPathSyntax(kind),
            XPathSyntaxKind.InstructionTest => new XPathSyntax(kind, 0, ReadTarget(), null),
            XPathSyntaxKind.DocumentTest => new XPathSyntax(kind, ReadRootTest()),
            XPathSyntaxKind.ElementTest => ReadNameAndType(kind, defaultElementNamespace),
            XPathSyntaxKind.AttributeTest => ReadNameAndType(kind, ""),
            _ => throw lexer.Unexpected("')'"),
        };
        lexer.Expect(")");
        return test;
    }

    private XPathSyntax ReadRootTest() => IsAtKindTest && lexer.Current.Text is "element" or "schema-element"
        ? ReadKindTest()
        : throw lexer.Unexpected("an element test");

    private string ReadTarget()
    {
        string target = lexer.Current.Text.Trim(' ', '\t', '\r', '\n');
        bool isName = XmlNames.IsNCName(target);
        if (lexer.Current.Kind == LexemeKind.String && !isName)
            throw XPathErrors.BadTarget(target).ToException();
        if (!isName)
            throw lexer.Unexpected("a name without a colon");
        lexer.Advance();
        return target;
    }

    private XPathSyntax ReadNameAndType(XPathSyntaxKind kind, string defaultNamespace)
    {
        var name = lexer.Take("*") ? new XPathSyntax(kind) : ReadName(kind, defaultNamespace);
        if (!lexer.Take(","))
            return name;
        var type = ReadName(XPathSyntaxKind.TypeName, defaultElementNamespace);
        bool allowsNil = kind == XPathSyntaxKind.ElementTest && lexer.Take("?");
        return new XPathSyntax(kind, allowsNil ? 1 : 0, name.Text, name.Uri, type);
    }
}
