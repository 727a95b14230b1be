using SchemaGen.Text;

namespace SchemaGen.XPath.Syntax;

/// <summary>
/// A node of a parsed expression, with its prefixes resolved. <see cref="XPathSyntaxKind"/> says what the fields hold.
/// Two nodes are equal when their whole trees are.
/// </summary>
internal sealed class XPathSyntax : IEquatable<XPathSyntax>
{
    public const string FunctionNamespace = "http://www.w3.org/2005/xpath-functions";

    private readonly int _hash;

    public XPathSyntax(XPathSyntaxKind kind, int number, string? text, string? uri, params XPathSyntax[] children)
    {
        Kind = kind;
        Number = number;
        Text = text;
        Uri = uri;
        Children = children;
        _hash = ((int)kind << 8) + number + (text?.GetHashCode() ?? 0);
        foreach (var child in children)
        {
            _hash = unchecked((_hash * -1521134295) + child._hash);
            Depth = Math.Max(Depth, child.Depth + 1);
        }
    }

    public XPathSyntax(XPathSyntaxKind kind, params XPathSyntax[] children)
        : this(kind, 0, null, null, children)
    {
    }

    public XPathSyntaxKind Kind { get; }

    public int Number { get; }

    public string? Text { get; }

    public string? Uri { get; }

    public XPathSyntax[] Children { get; }

    /// <summary>The number of levels below this node.</summary>
    public int Depth { get; }

    public ExpandedName Name => new(Uri, Text!);

    /// <summary>Only for a step.</summary>
    public Axis Axis => (Axis)Number;

    public static XPathSyntax Step(Axis axis, params XPathSyntax[] testAndPredicates) =>
        new(XPathSyntaxKind.Step, (int)axis, null, null, testAndPredicates);

    /// <summary>Whether this calls a function of the standard namespace with so many arguments.</summary>
    public bool IsCall(string localName, int arity) =>
        Kind == XPathSyntaxKind.Call && Text == localName && Children.Length == arity && Uri == FunctionNamespace;

    public bool Equals(XPathSyntax? other)
    {
        if (ReferenceEquals(this, other))
            return true;
        if (other is null || _hash != other._hash || Kind != other.Kind || Number != other.Number)
            return false;
        if (Text != other.Text || Uri != other.Uri || Children.Length != other.Children.Length)
            return false;
        for (int i = 0; i < Children.Length; i++)
        {
            if (!Children[i].Equals(other.Children[i]))
                return false;
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as XPathSyntax);

    public override int GetHashCode() => _hash;
}
