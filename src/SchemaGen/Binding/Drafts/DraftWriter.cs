using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Drafts;

/// <summary>Writes a draft straight out, with the bytes that <see cref="SubtreeWriter"/> gives for its nodes.</summary>
internal sealed class DraftWriter(Draft top, WriteOptions options, PrefixSurvey survey)
{
    private readonly string _newLine = options.NewLine ?? "\n";
    private readonly LineStarts _lines = new(options);
    private DraftWalker? _walker;

    /// <summary>Writes until the output <see cref="XmlOutput.IsDue"/>. False when all is written.</summary>
    public bool WriteSome(XmlOutput output)
    {
        var walker = _walker ?? Begin(output);
        while (walker.Read())
        {
            if (options.Indent)
                output.Write(_lines.At(Math.Min(walker.Depth, FreshMarkup.DeepestIndent)));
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
        var shared = survey.Finish(top);
        var walker = _walker = new DraftWalker(top, survey.Scope);
        walker.Read();
        shared.DeclareOn(survey.Scope);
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
}
