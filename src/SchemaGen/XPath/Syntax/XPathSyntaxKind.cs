namespace SchemaGen.XPath.Syntax;

/// <summary>
/// What an <see cref="XPathSyntax"/> is, and what its fields hold. Generated code stores these numbers: only append.
/// </summary>
internal enum XPathSyntaxKind : byte
{
    /// <summary>Text is the value. The three kinds of number that follow have their spelling there.</summary>
    StringLiteral,
    IntegerLiteral,
    DecimalLiteral,
    DoubleLiteral,

    /// <summary>Uri and Text are the name.</summary>
    Variable,
    ContextItem,

    /// <summary>A leading slash.</summary>
    Root,

    /// <summary>Uri and Text are the name; the children are the arguments.</summary>
    Call,

    /// <summary>No children, or two and more.</summary>
    Sequence,

    /// <summary>Uri and Text name the variable; the children are its range and the body. So for the next two.</summary>
    For,
    Some,
    Every,

    /// <summary>Condition, then, else.</summary>
    If,

    /// <summary>Two or more operands. So for the next two.</summary>
    Or,
    And,
    Union,

    /// <summary>Two operands. So for the next two.</summary>
    Intersect,
    Except,
    Range,

    /// <summary>Number is a <see cref="Comparator"/>; two operands. So for the next two.</summary>
    GeneralComparison,
    ValueComparison,
    NodeComparison,

    /// <summary>Number is an <see cref="ArithmeticOperator"/>; two operands.</summary>
    Arithmetic,

    /// <summary>Number is 1 for minus and 0 for plus; one operand.</summary>
    Unary,

    /// <summary>The operand and a <see cref="SequenceType"/>. So for the next three.</summary>
    InstanceOf,
    Treat,
    Castable,
    Cast,

    /// <summary>Two or more expressions with slashes between them. The first may be <see cref="Root"/>.</summary>
    Path,

    /// <summary>Number is an <see cref="Axis"/>; the children are a node test and then the predicates.</summary>
    Step,

    /// <summary>An expression and then its predicates.</summary>
    Filter,

    /// <summary>Uri and Text are the name; null stands for a wildcard.</summary>
    NameTest,
    AnyKindTest,
    TextTest,
    CommentTest,

    /// <summary>Text is the target, or null.</summary>
    InstructionTest,

    /// <summary>May have an element test as its child.</summary>
    DocumentTest,

    /// <summary>
    /// Uri and Text are the name, or null. May have a <see cref="TypeName"/>; Number is 1 if that has a '?'.
    /// </summary>
    ElementTest,
    AttributeTest,

    /// <summary>Uri and Text name the declaration. So for the next.</summary>
    SchemaElementTest,
    SchemaAttributeTest,

    /// <summary>
    /// Number is a <see cref="Cardinality"/>; the child is the item type, which the empty sequence lacks.
    /// </summary>
    SequenceType,
    AnyItemTest,

    /// <summary>Uri and Text are the name.</summary>
    TypeName,
}

/// <summary>The reverse axes come last.</summary>
internal enum Axis : byte
{
    Child,
    Attribute,
    Self,
    Descendant,
    DescendantOrSelf,
    FollowingSibling,
    Following,
    Namespace,
    Parent,
    Ancestor,
    AncestorOrSelf,
    PrecedingSibling,
    Preceding,
}

/// <summary>Between nodes, Equal is <c>is</c>, Less is <c>&lt;&lt;</c> and Greater is <c>&gt;&gt;</c>.</summary>
internal enum Comparator : byte
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

internal enum ArithmeticOperator : byte
{
    Add,
    Subtract,
    Multiply,
    Divide,
    IntegerDivide,
    Modulo,
}

internal enum Cardinality : byte
{
    One,
    Optional,
    Any,
    OneOrMore,
    Empty,
}
