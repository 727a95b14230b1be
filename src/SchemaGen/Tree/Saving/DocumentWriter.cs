using SchemaGen.Text;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>Writes what is outside all elements: the XML declaration, the top nodes, and the whitespace between them.</summary>
internal sealed class DocumentWriter(SourceCopier output, SaveStyle style, OutputEncoding encoding, bool keepsDeclaredEncoding)
{
    private readonly SubtreeWriter _nodes = new(output, style);

    public void Write(DomNode top)
    {
        if (top is DomDocument document)
        {
            WriteDocument(document);
        }
        else
        {
            if (style.Options.XmlDeclaration ?? encoding.NeedsDeclaration)
            {
                WriteNewDeclaration(Prolog.None.Version, null);
                output.Fresh.Write(style.NewLine);
            }

            foreach (var node in (top as DomFragment)?.Nodes() ?? [top])
                _nodes.Write(node);
        }

        output.Flush();
    }

    private void WriteDocument(DomDocument document)
    {
        var table = style.Options.Indent ? null : document.Table;
        bool hasBegun = WriteDeclaration(document);
        foreach (var node in document.Nodes())
        {
            int start = table is not null && node.Table == table && !node.Is(NodeState.Moved) ? node.Row.Start : -1;
            if (start > 0 && (hasBegun || (node == document.FirstChild && document.Prolog.DeclarationEnd == 0)))
                output.Copy(table!, SpaceBefore(table!.Slice(0, start)), start);
            else if (hasBegun)
                output.Fresh.Write(style.NewLine);
            _nodes.Write(node);
            hasBegun = true;
        }

        if (table is not null)
            output.Copy(table, SpaceBefore(table.From(0)), table.Length);
        else if (style.Options.Indent)
            output.Fresh.Write(style.NewLine);
    }

    private static int SpaceBefore(ReadOnlySpan<byte> text)
    {
        int start = text.Length;
        while (start > 0 && XmlChars.IsWhitespace(text[start - 1]))
            start--;
        return start;
    }

    private bool WriteDeclaration(DomDocument document)
    {
        int end = document.Prolog.DeclarationEnd;
        bool isNeeded = document.Table is null || end > 0 || document.IsStandalone is not null || (!keepsDeclaredEncoding && encoding.NeedsDeclaration);
        if (!(style.Options.XmlDeclaration ?? isNeeded))
            return false;
        if (end > 0 && keepsDeclaredEncoding && document.IsStandalone == document.Prolog.IsStandalone)
            output.Copy(document.Table!, 0, end);
        else
            WriteNewDeclaration(document.Prolog.Version, document.IsStandalone);
        return true;
    }

    private void WriteNewDeclaration(string version, bool? standalone)
    {
        string last = standalone is { } yes ? $" standalone=\"{(yes ? "yes" : "no")}\"" : "";
        output.Fresh.Write($"<?xml version=\"{version}\" encoding=\"{encoding.DeclaredName}\"{last}?>");
    }
}
