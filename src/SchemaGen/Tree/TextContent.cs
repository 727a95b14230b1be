using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Tree;

/// <summary>Work on all the text in a container.</summary>
internal static class TextContent
{
    public static ReadOnlySpan<byte> Collect(DomContainer container)
    {
        // An element that is empty, or whose text needed decoding, is too common to be worth a walker.
        if (container.IsUnopened
            && container.Row.SoleText is var sole
            && (!sole.IsEmpty || !new Rows.RowChildren(container.Row).MoveNext()))
        {
            return sole;
        }

        var text = new ByteBuffer();
        var source = (container.Owner ?? container).Table;
        var limits = source?.Limits ?? ReadLimits.Default;
        long expanded = 0;
        for (var walker = new TreeWalker(container); walker.Read();)
        {
            // References that loading left alone are expanded here, so the limit on expansion applies here.
            if (walker.TokenKind == XmlTokenKind.EntityReference
                && !limits.AllowsExpansion(expanded += walker.ValueUtf8.Length, source?.Length ?? 0))
            {
                throw LimitErrors.Expansion("Entities", limits.MaxExpansion, limits.MaxExpansionRatio)
                    .ToException(walker.Mark.Resolve());
            }

            if (walker.TokenKind is XmlTokenKind.Text or XmlTokenKind.CData or XmlTokenKind.EntityReference)
                text.Append(walker.ValueUtf8);
        }

        return text.Span;
    }

    public static void Merge(DomContainer top)
    {
        // Loading gives adjacent text only at the edges of entities.
        foreach (var container in Axes.Made(top, inner => inner.Table!.Dtd is not null).OfType<DomContainer>())
        {
            if (!container.IsLinked && container.Table!.Dtd is null)
                continue;
            foreach (var node in container.Nodes())
            {
                if (node is not DomText { Kind: DomNodeKind.Text } text)
                    continue;
                if (text.PreviousSibling is DomText { Kind: DomNodeKind.Text } previous)
                    previous.Extend(text.ValueUtf8);
                else if (!text.ValueUtf8.IsEmpty)
                    continue;
                text.Remove();
            }
        }
    }
}
