namespace SchemaGen.XPath.Syntax;

/// <summary>From the loosest to the tightest (XPath 2.0, A.4).</summary>
internal enum Precedence
{
    None,
    Or,
    And,
    Comparison,

    /// <summary>XPath 1.0 binds &lt; and &gt; tighter than = and !=.</summary>
    Relation,
    Range,
    Additive,
    Multiplicative,
    Union,
    Intersect,
    InstanceOf,
    Treat,
    Castable,
    Cast,
}

/// <summary>An operator that follows its first operand.</summary>
internal readonly record struct InfixOperator(Precedence Level, XPathSyntaxKind Kind, int Number = 0)
{
    /// <summary>The default value for a lexeme that is no operator.</summary>
    public static InfixOperator Of(Lexeme lexeme) => lexeme.Kind == LexemeKind.String ? default : lexeme.Text switch
    {
        "or" => new(Precedence.Or, XPathSyntaxKind.Or),
        "and" => new(Precedence.And, XPathSyntaxKind.And),
        "=" => General(Comparator.Equal),
        "!=" => General(Comparator.NotEqual),
        "<" => General(Comparator.Less),
        "<=" => General(Comparator.LessOrEqual),
        ">" => General(Comparator.Greater),
        ">=" => General(Comparator.GreaterOrEqual),
        "eq" => Value(Comparator.Equal),
        "ne" => Value(Comparator.NotEqual),
        "lt" => Value(Comparator.Less),
        "le" => Value(Comparator.LessOrEqual),
        "gt" => Value(Comparator.Greater),
        "ge" => Value(Comparator.GreaterOrEqual),
        "is" => Node(Comparator.Equal),
        "<<" => Node(Comparator.Less),
        ">>" => Node(Comparator.Greater),
        "to" => new(Precedence.Range, XPathSyntaxKind.Range),
        "+" => new(Precedence.Additive, XPathSyntaxKind.Arithmetic, (int)ArithmeticOperator.Add),
        "-" => new(Precedence.Additive, XPathSyntaxKind.Arithmetic, (int)ArithmeticOperator.Subtract),
        "*" => Multiplicative(ArithmeticOperator.Multiply),
        "div" => Multiplicative(ArithmeticOperator.Divide),
        "idiv" => Multiplicative(ArithmeticOperator.IntegerDivide),
        "mod" => Multiplicative(ArithmeticOperator.Modulo),
        "|" or "union" => new(Precedence.Union, XPathSyntaxKind.Union),
        "intersect" => new(Precedence.Intersect, XPathSyntaxKind.Intersect),
        "except" => new(Precedence.Intersect, XPathSyntaxKind.Except),
        "instance" => new(Precedence.InstanceOf, XPathSyntaxKind.InstanceOf),
        "treat" => new(Precedence.Treat, XPathSyntaxKind.Treat),
        "castable" => new(Precedence.Castable, XPathSyntaxKind.Castable),
        "cast" => new(Precedence.Cast, XPathSyntaxKind.Cast),
        _ => default,
    };

    private static InfixOperator General(Comparator comparator) =>
        new(Precedence.Comparison, XPathSyntaxKind.GeneralComparison, (int)comparator);

    private static InfixOperator Value(Comparator comparator) =>
        new(Precedence.Comparison, XPathSyntaxKind.ValueComparison, (int)comparator);

    private static InfixOperator Node(Comparator comparator) =>
        new(Precedence.Comparison, XPathSyntaxKind.NodeComparison, (int)comparator);

    private static InfixOperator Multiplicative(ArithmeticOperator kind) =>
        new(Precedence.Multiplicative, XPathSyntaxKind.Arithmetic, (int)kind);
}
