using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Syntax;

/// <summary>Reads the grammar of XPath 2.0, appendix A.</summary>
internal sealed class XPathParser
{
    // In the order of Axis.
    private static readonly string[] AxisNames =
    [
        "child", "attribute", "self", "descendant", "descendant-or-self", "following-sibling", "following", "namespace",
        "parent", "ancestor", "ancestor-or-self", "preceding-sibling", "preceding",
    ];

    private static readonly XPathSyntax AnyNode = new(XPathSyntaxKind.AnyKindTest);
    private static readonly XPathSyntax AllBelow = XPathSyntax.Step(Axis.DescendantOrSelf, AnyNode);

    private readonly XPathLexer _lexer;
    private readonly TypeParser _types;
    private readonly int _maxNesting;
    private readonly bool _isXPath1;
    private int _depth;

    private XPathParser(
        string text, Func<string, string?> namespaces, string elementNamespace, int maxNesting, bool isXPath1)
    {
        _lexer = new XPathLexer(text, isXPath1);
        _types = new TypeParser(_lexer, namespaces, elementNamespace);
        _maxNesting = maxNesting;
        _isXPath1 = isXPath1;
    }

    /// <summary>
    /// With <paramref name="xpath1"/>, what only XPath 1.0 allows is read too, such as <c>a = b = c</c>.
    /// </summary>
    public static XPathSyntax Parse(
        string text,
        Func<string, string?> namespaces,
        string defaultElementNamespace = "",
        XPathLimits? limits = null,
        bool xpath1 = false)
    {
        int maxNesting = (limits ?? XPathLimits.Default).MaxNesting;
        var parser = new XPathParser(text, namespaces, defaultElementNamespace, maxNesting, xpath1);
        return parser.AtEnd(parser.ReadSequence());
    }

    public static XPathSyntax ParseSequenceType(
        string text, Func<string, string?> namespaces, string defaultElementNamespace = "")
    {
        var parser = new XPathParser(text, namespaces, defaultElementNamespace, XPathLimits.Default.MaxNesting, false);
        return parser.AtEnd(parser._types.ReadSequenceType());
    }

    private static XPathSyntax Join(XPathSyntaxKind kind, List<XPathSyntax> parts) =>
        parts.Count == 1 ? parts[0] : new XPathSyntax(kind, [.. parts]);

    private XPathSyntax AtEnd(XPathSyntax result) =>
        _lexer.Current.Kind == LexemeKind.End ? Shallow(result) : throw _lexer.Unexpected("an operator or the end");

    private XPathSyntax Shallow(XPathSyntax node) =>
        node.Depth <= _maxNesting ? node : throw XPathErrors.Nesting(_maxNesting).ToException();

    private void Descend()
    {
        if (++_depth > _maxNesting)
            throw XPathErrors.Nesting(_maxNesting).ToException();
        if (_depth % 8 == 0)
            StackRoom.Ensure();
    }

    private XPathSyntax ReadSequence() => Join(XPathSyntaxKind.Sequence, ReadList());

    private List<XPathSyntax> ReadList()
    {
        var items = new List<XPathSyntax>();
        do
            items.Add(ReadSingle());
        while (_lexer.Take(","));
        return items;
    }

    private XPathSyntax ReadSingle()
    {
        Descend();
        bool bindsVariable = _lexer.Next.Is("$");
        var result = bindsVariable && _lexer.Take("for") ? ReadBinding(XPathSyntaxKind.For, "return")
            : bindsVariable && _lexer.Take("some") ? ReadBinding(XPathSyntaxKind.Some, "satisfies")
            : bindsVariable && _lexer.Take("every") ? ReadBinding(XPathSyntaxKind.Every, "satisfies")
            : _lexer.Next.Is("(") && _lexer.Take("if") ? ReadConditional()
            : ReadOperators(Precedence.Or);
        _depth--;
        return result;
    }

    private XPathSyntax ReadBinding(XPathSyntaxKind kind, string keyword)
    {
        Descend();
        _lexer.Expect("$");
        var name = _types.ReadName(kind, "");
        _lexer.Expect("in");
        var range = ReadSingle();
        bool hasMore = _lexer.Take(",");
        if (!hasMore)
            _lexer.Expect(keyword);
        var body = hasMore ? ReadBinding(kind, keyword) : ReadSingle();
        _depth--;
        return new XPathSyntax(kind, 0, name.Text, name.Uri, range, body);
    }

    private XPathSyntax ReadConditional()
    {
        _lexer.Expect("(");
        var condition = ReadSequence();
        _lexer.Expect(")");
        _lexer.Expect("then");
        var whenTrue = ReadSingle();
        _lexer.Expect("else");
        return new XPathSyntax(XPathSyntaxKind.If, condition, whenTrue, ReadSingle());
    }

    private InfixOperator PeekOperator()
    {
        var infix = InfixOperator.Of(_lexer.Current);
        bool isRelation = infix is { Kind: XPathSyntaxKind.GeneralComparison, Number: >= (int)Comparator.Less };
        return _isXPath1 && isRelation ? infix with { Level = Precedence.Relation } : infix;
    }

    private XPathSyntax ReadOperators(Precedence loosest)
    {
        var left = ReadUnary();
        var tightest = Precedence.Cast;
        while (PeekOperator() is var infix && infix.Level >= loosest && infix.Level <= tightest)
        {
            left = Shallow(ReadOperation(left, infix));
            bool chains = infix.Level is Precedence.Additive or Precedence.Multiplicative or Precedence.Intersect
                || (_isXPath1 && infix.Kind == XPathSyntaxKind.GeneralComparison);
            tightest = chains ? infix.Level : infix.Level - 1;
        }

        return left;
    }

    private XPathSyntax ReadOperation(XPathSyntax left, InfixOperator infix)
    {
        _lexer.Advance();
        if (infix.Level >= Precedence.InstanceOf)
        {
            _lexer.Expect(infix.Level == Precedence.InstanceOf ? "of" : "as");
            var type = infix.Level >= Precedence.Castable ? _types.ReadSingleType() : _types.ReadSequenceType();
            return new XPathSyntax(infix.Kind, left, type);
        }

        List<XPathSyntax> operands = [left, ReadOperators(infix.Level + 1)];
        while (infix.Level is Precedence.Or or Precedence.And or Precedence.Union && PeekOperator() == infix)
        {
            _lexer.Advance();
            operands.Add(ReadOperators(infix.Level + 1));
        }

        return new XPathSyntax(infix.Kind, infix.Number, null, null, [.. operands]);
    }

    private XPathSyntax ReadUnary()
    {
        bool isSigned = false;
        bool isNegative = false;
        while (_lexer.Current.Is("-") || _lexer.Current.Is("+"))
        {
            isSigned = true;
            isNegative ^= _lexer.Advance().Is("-");
        }

        var path = ReadPath();
        return isSigned ? new XPathSyntax(XPathSyntaxKind.Unary, isNegative ? 1 : 0, null, null, path) : path;
    }

    private XPathSyntax ReadPath()
    {
        bool isAbsolute = _lexer.Current.Is("/") || _lexer.Current.Is("//");
        List<XPathSyntax> steps = [isAbsolute ? new XPathSyntax(XPathSyntaxKind.Root) : ReadStep()];

        // A.1.2, leading-lone-slash: whatever can start a step does.
        if (isAbsolute && _lexer.Current.Is("/") && !StartsStep(_lexer.Next))
        {
            _lexer.Advance();
            return steps[0];
        }

        while (_lexer.Current.Is("/") || _lexer.Current.Is("//"))
        {
            if (_lexer.Advance().Is("//"))
                steps.Add(AllBelow);
            steps.Add(ReadStep());
        }

        return Join(XPathSyntaxKind.Path, steps);
    }

    private static bool StartsStep(Lexeme lexeme) => lexeme.Kind == LexemeKind.Symbol
        ? lexeme.Text is "*" or "@" or "." or ".." or "$" or "("
        : lexeme.Kind != LexemeKind.End;

    private XPathSyntax ReadStep()
    {
        if (_lexer.Take(".."))
            return XPathSyntax.Step(Axis.Parent, [.. ReadPredicates(AnyNode)]);
        if (ReadAxis() is not { } axis)
            return Join(XPathSyntaxKind.Filter, ReadPredicates(ReadPrimary()));
        return XPathSyntax.Step(axis, [.. ReadPredicates(_types.ReadNodeTest(axis))]);
    }

    /// <summary>Null where a primary expression stands.</summary>
    private Axis? ReadAxis()
    {
        if (_lexer.Take("@"))
            return Axis.Attribute;
        if (_types.IsAtKindTest)
            return _lexer.Current.Text is "attribute" or "schema-attribute" ? Axis.Attribute : Axis.Child;
        if (_lexer.Current.Kind != LexemeKind.Name)
            return _lexer.Current.Is("*") ? Axis.Child : null;
        if (!_lexer.Next.Is("::"))
            return _lexer.Next.Is("(") ? null : Axis.Child;

        int axis = Array.IndexOf(AxisNames, _lexer.Current.Text);
        if (axis < 0)
            throw _lexer.Unexpected("the name of an axis");
        _lexer.Advance();
        _lexer.Advance();
        return (Axis)axis;
    }

    private List<XPathSyntax> ReadPredicates(XPathSyntax first)
    {
        List<XPathSyntax> parts = [first];
        while (_lexer.Take("["))
        {
            parts.Add(ReadSequence());
            _lexer.Expect("]");
        }

        return parts;
    }

    private XPathSyntax ReadPrimary()
    {
        if (_lexer.Current.Kind >= LexemeKind.String)
        {
            var kind = XPathSyntaxKind.StringLiteral + (_lexer.Current.Kind - LexemeKind.String);
            return new XPathSyntax(kind, 0, _lexer.Advance().Text, null);
        }

        if (_lexer.Take("$"))
            return _types.ReadName(XPathSyntaxKind.Variable, "");
        if (_lexer.Take("."))
            return new XPathSyntax(XPathSyntaxKind.ContextItem);
        if (_lexer.Current.Is("("))
            return Join(XPathSyntaxKind.Sequence, ReadParenthesized());

        // A.3: these names are reserved.
        bool isReserved = _lexer.Current.Text is "if" or "item" or "empty-sequence" or "typeswitch";
        if (_lexer.Current.Kind != LexemeKind.Name || isReserved)
            throw _lexer.Unexpected("an expression");
        var name = _types.ReadName(XPathSyntaxKind.Call, XPathSyntax.FunctionNamespace);
        return new XPathSyntax(XPathSyntaxKind.Call, 0, name.Text, name.Uri, [.. ReadParenthesized()]);
    }

    private List<XPathSyntax> ReadParenthesized()
    {
        _lexer.Expect("(");
        var items = _lexer.Current.Is(")") ? [] : ReadList();
        _lexer.Expect(")");
        return items;
    }
}
