namespace SchemaGen.Dtd;

/// <summary>A comment between the declarations of a DTD.</summary>
public sealed class DtdComment : DtdDeclaration
{
    /// <summary>Makes a comment. Its text cannot hold <c>--</c> or end in a dash.</summary>
    public DtdComment(string text) =>
        Text = DtdText.Require(
            !(text + "-").Contains("--"),
            DtdText.Characters(text, nameof(text)),
            "holds '--' or ends in '-'",
            nameof(text));

    /// <summary>All that lies between the dashes.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => $"<!--{Text}-->";
}
