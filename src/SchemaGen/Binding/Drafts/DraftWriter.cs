using System.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Drafts;

/// <summary>Writes a draft straight out, with the bytes that <see cref="SubtreeWriter"/> gives for its nodes.</summary>
internal sealed class DraftWriter(Draft top, WriteOptions options)
{
    private readonly TagScope _scope = new();
    private readonly string _newLine = options.NewLine ?? "\n";
    private DraftWalker? _walker;

    // A line end, and the indentation of the deepest line so far.
    private byte[] _line = [];

    /// <summary>Writes until the output <see cref="XmlOutput.IsDue"/>. False when all is written.</summary>
    public bool WriteSome(XmlOutput output)
    {
        var walker = _walker ?? Begin(output);
        while (walker.Read())
        {
            if (options.Indent)
                WriteLine(output, walker.Depth);
            if (walker.IsEnd)
                FreshMarkup.WriteEndTag(output, walker.Name);
            else
                WriteElement(output, walker);
            if (output.IsDue)
                return true;
        }

        return false;
    }

    private DraftWalker Begin(XmlOutput output)
    {
        var shared = new SharedPrefixes();
        for (var ahead = new DraftWalker(top, _scope); ahead.Read();)
        {
            if (ahead is { Tag: { } tag, IsEnd: false, Depth: > 0 })
                shared.Count(tag);
        }

        var walker = _walker = new DraftWalker(top, _scope);
        walker.Read();
        shared.DeclareOn(_scope);
        WriteElement(output, walker);
        return walker;
    }

    private void WriteElement(XmlOutput output, DraftWalker walker)
    {
        output.Write((byte)'<');
        output.Write(walker.Name.Utf8);
        if (walker.Tag is { } tag)
            FreshMarkup.WriteDeclarations(output, tag.Added, (byte)'"');
        WriteAttributes(output, walker);

        var text = walker.Text;
        if (text.IsEmpty && !walker.HasChildren)
        {
            output.Write("/>"u8);
            return;
        }

        output.Write((byte)'>');
        if (walker.HasChildren)
            return;
        FreshMarkup.WriteText(output, text, _newLine);
        FreshMarkup.WriteEndTag(output, walker.Name);
    }

    private static void WriteAttributes(XmlOutput output, DraftWalker walker)
    {
        if (walker.IsNil)
            WriteAttribute(output, walker.NilName().Utf8, "true"u8);
        if (walker.Draft is not { } draft)
            return;

        int index = 0;
        for (var attribute = draft.Entries; attribute.MoveToNextAttribute();)
            WriteAttribute(output, walker.AttributeName(attribute, index++).Utf8, attribute.Text);
    }

    private static void WriteAttribute(XmlOutput output, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        output.Write((byte)' ');
        FreshMarkup.WriteAttribute(output, name, value, (byte)'"');
    }

    private void WriteLine(XmlOutput output, int depth)
    {
        depth = Math.Min(depth, FreshMarkup.DeepestIndent);
        int length = _newLine.Length + (depth * options.IndentText.Length);
        if (length > _line.Length)
            _line = Encoding.UTF8.GetBytes(_newLine + string.Concat(Enumerable.Repeat(options.IndentText, depth + 4)));
        output.Write(_line.AsSpan(0, length));
    }
}
