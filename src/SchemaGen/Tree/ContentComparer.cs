using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree;

/// <summary>Compares what two subtrees say, not how they spell it.</summary>
internal sealed class ContentComparer(DomNode top, bool ignoresWhitespace)
{
    private readonly TreeWalker _walker = new(top);
    private readonly ByteBuffer _text = new();

    public static bool AreEqual(DomNode left, DomNode right, bool ignoresWhitespace)
    {
        if (left is DomAttribute || right is DomAttribute)
        {
            return left is DomAttribute a
                && right is DomAttribute b
                && a.Name == b.Name
                && a.ValueUtf8.SequenceEqual(b.ValueUtf8);
        }

        if (left is DomDocumentType first && right is DomDocumentType second)
            return first.Markup.SequenceEqual(second.Markup);

        ContentComparer one = new(left, ignoresWhitespace);
        ContentComparer other = new(right, ignoresWhitespace);
        while (true)
        {
            var kind = one.ReadMarkup();
            if (kind != other.ReadMarkup() || !one._text.Span.SequenceEqual(other._text.Span))
                return false;
            if (kind == XmlTokenKind.None)
                return true;
            if (!HaveSameToken(one._walker, other._walker))
                return false;
        }
    }

    private static bool HaveSameToken(TreeWalker one, TreeWalker other) => one.TokenKind switch
    {
        XmlTokenKind.StartElement => one.OwnName.Expanded == other.OwnName.Expanded
            && HaveSameAttributes(one.OwnAttributes, other.OwnAttributes),
        XmlTokenKind.EndElement => true,
        XmlTokenKind.EntityReference => one.CurrentName.QualifiedName == other.CurrentName.QualifiedName,
        XmlTokenKind.Comment => one.ValueUtf8.SequenceEqual(other.ValueUtf8),
        _ => one.CurrentName.QualifiedName == other.CurrentName.QualifiedName
            && one.ValueUtf8.SequenceEqual(other.ValueUtf8),
    };

    private static bool HaveSameAttributes(AttributeCursor one, AttributeCursor other)
    {
        Dictionary<ExpandedName, AttributeCursor>? unmatched = null;
        while (one.MoveNext())
        {
            if (!one.Name.IsNamespaceDeclaration)
                (unmatched ??= [])[one.Name.Expanded] = one;
        }

        while (other.MoveNext())
        {
            if (other.Name.IsNamespaceDeclaration)
                continue;
            if (unmatched is null
                || !unmatched.TryGetValue(other.Name.Expanded, out var twin)
                || !twin.Value.SequenceEqual(other.Value))
            {
                return false;
            }

            unmatched.Remove(other.Name.Expanded);
        }

        return unmatched is null or { Count: 0 };
    }

    /// <summary>Moves to the next token that is no text, and gathers the text before it.</summary>
    private XmlTokenKind ReadMarkup()
    {
        _text.Clear();
        while (_walker.Read()
            && _walker.TokenKind is XmlTokenKind.Text or XmlTokenKind.CData or XmlTokenKind.DocumentType)
        {
            _text.Append(_walker.ValueUtf8);
        }

        if (ignoresWhitespace && XmlChars.IsWhitespace(_text.Span))
            _text.Clear();
        return _walker.TokenKind;
    }
}
