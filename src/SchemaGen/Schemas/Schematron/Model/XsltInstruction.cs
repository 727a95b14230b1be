using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Model;

/// <summary>
/// What an <see cref="XsltInstruction"/> is, and what its fields hold. Generated code stores these numbers: only
/// append.
/// </summary>
internal enum XsltKind : byte
{
    /// <summary>Text is the text.</summary>
    Literal,

    /// <summary>The argument gives the items. So for the next.</summary>
    Sequence,
    CopyOf,

    /// <summary>The body gives simple content, and the argument its separator. So for the next.</summary>
    ValueOf,
    Comment,

    /// <summary>
    /// The arguments are the name and the namespace; an attribute has its separator as a third. The body is the
    /// content.
    /// Where a computed name decides the namespace, Text lists the prefixes in scope: <c>p=uri</c> on each line.
    /// </summary>
    Element,
    Attribute,

    /// <summary>The body is the content. So for the next.</summary>
    Copy,
    Document,

    /// <summary>A document node that is always the same. Text is its content, as XML inside one element.</summary>
    StaticTree,

    /// <summary>
    /// Has a name and perhaps a type; the body gives the value. So for the next, whose body is the default.
    /// </summary>
    Variable,
    Parameter,

    /// <summary>The body is a list of <see cref="When"/>.</summary>
    Choose,

    /// <summary>The argument is the condition of the body.</summary>
    When,

    /// <summary>The argument gives the items. The body may start with <see cref="Sort"/>s.</summary>
    ForEach,

    /// <summary>As <see cref="ForEach"/>, with the grouping key as a second argument. So for the next.</summary>
    GroupBy,
    GroupAdjacent,

    /// <summary>The arguments are the key, the order and the data type.</summary>
    Sort,

    /// <summary>
    /// The arguments are the text, the expression and its flags. The body is two blocks: for matches, and for the rest.
    /// </summary>
    AnalyzeString,
    Block,

    /// <summary>Has the name of the template; the body is a <see cref="Variable"/> for each parameter.</summary>
    CallTemplate,

    /// <summary>An <c>xsl:message</c>, whose argument says whether it ends the evaluation.</summary>
    Message,

    /// <summary>Has a name and perhaps a type. The body starts with its parameters. So for the next.</summary>
    Function,
    Template,

    /// <summary>Has a name. The argument is the pattern, and the body gives the values.</summary>
    Key,

    /// <summary>Has a name, which is empty for the default. The arguments are its symbols as literals.</summary>
    DecimalFormat,
}

/// <summary>
/// An instruction or declaration of XSLT 2.0. A <c>let</c> and the text of a message are written as these too.
/// </summary>
internal sealed record XsltInstruction(XsltKind Kind, params XPathSyntax[] Arguments)
{
    /// <summary>
    /// The namespace of the functions that the loader puts in place of <c>document()</c>, <c>doc()</c> and <c>name</c>.
    /// </summary>
    public const string OwnFunctions = "urn:schemagen:rules";

    public ExpandedName Name { get; init; }

    /// <summary>For what has a name, that name as it is written.</summary>
    public string? Text { get; init; }

    /// <summary>The sequence type of its <c>as</c> attribute.</summary>
    public XPathSyntax? Type { get; init; }

    public XsltInstruction[] Body { get; init; } = [];

    /// <summary>Only a loaded schema knows it.</summary>
    public XmlLocation Location { get; init; }
}
