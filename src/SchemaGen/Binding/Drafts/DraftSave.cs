using System.Text;
using SchemaGen.Encodings;
using SchemaGen.Tree;
using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Drafts;

/// <summary>One save of a draft, as <see cref="SaveJob"/> would make it of the draft's element.</summary>
internal sealed class DraftSave(Draft top, WriteOptions options, PrefixSurvey survey) : SteppedSave
{
    private readonly OutputEncoding _encoding = OutputEncoding.Choose(options);

    protected override bool CanFail => _encoding.Handler is not UnicodeHandler;

    /// <summary>
    /// Whether a draft can be written without its nodes.
    /// One that has a parent needs them to tell which prefixes it takes along.
    /// </summary>
    public static bool Serves(Draft draft, WriteOptions? options) =>
        draft.Parent is null && options?.XhtmlEmptyTags != true;

    /// <summary>For options that name no encoding.</summary>
    public static string ToText(Draft top, WriteOptions options)
    {
        using var bytes = new MemoryStream();
        new DraftSave(top, options with { ByteOrderMark = null, Gzip = null }, new())
            .WriteTo(new OutputSink(bytes, null));
        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    protected override XmlOutput Open(OutputSink sink) =>
        new(sink, _encoding, options.Gzip == true ? options.GzipLevel : null);

    protected override IEnumerable<Pause> Write(XmlOutput output)
    {
        if (options.XmlDeclaration ?? _encoding.NeedsDeclaration)
        {
            FreshMarkup.WriteXmlDeclaration(output, Prolog.None.Version, _encoding, standalone: null);
            output.Write(options.NewLine ?? "\n");
        }

        for (var writer = new DraftWriter(top, options, survey); writer.WriteSome(output);)
            yield return default;
    }
}
