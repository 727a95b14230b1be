using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Validation.Engine;

/// <summary>Judges character data where it stands, and collects it where it is part of a value.</summary>
internal sealed class TextValidator(ValidationRun run)
{
    private ByteBuffer? _collected;
    private long _collectedFor;

    /// <summary>Where the collected text begins.</summary>
    public Bookmark CollectedMark { get; private set; }

    public ReadOnlySpan<byte> CollectedFor(OpenElement element) =>
        _collectedFor == element.Serial ? _collected!.Span : default;

    public void Take(OpenElement element, ReadOnlySpan<byte> text, bool isEscaped, bool isLeaf)
    {
        if (element.Depth == 0
            || element.Mode is ContentMode.Mixed or ContentMode.Broken
            || (text.IsEmpty && !run.IsDtd))
        {
            return;
        }

        if (element.Mode is ContentMode.Value or ContentMode.FixedText)
            Collect(element, text, isLeaf);
        else if (element.Mode != ContentMode.Elements || run.IsDtd || !XmlChars.IsWhitespace(text))
            Judge(element, text, isEscaped, isLeaf);
    }

    public void TakeMarkup(OpenElement element, string description)
    {
        if (run.IsDtd && element is { Mode: ContentMode.Empty, Depth: > 0 })
        {
            Refuse(
                element,
                ValidityErrors.NotEmpty(element.Name.QualifiedName, description, "Element Valid"),
                run.Source.Mark);
        }
    }

    /// <summary>
    /// Reports content that the element's kind rules out, and leaves the rest of the content unjudged.
    /// </summary>
    public void Refuse(OpenElement element, Fault fault, Bookmark mark)
    {
        run.Report(
            fault, mark, element.Mode == ContentMode.Nil ? element.Element?.Declaration : element.Type.Definition);
        element.Mode = ContentMode.Broken;
    }

    // cvc-elt.5.2.2.2.1
    public void CheckFixed(OpenElement element)
    {
        var text = CollectedFor(element);
        var declaration = element.Element!.Declaration;
        if (!text.IsEmpty && !text.SequenceEqual(element.Element.Value))
        {
            run.Report(
                ValidityErrors.NotFixedValue(
                    text, declaration.ValueConstraint!.Text, element.Name.QualifiedName, "cvc-elt.5.2.2.2.1"),
                CollectedMark,
                declaration);
        }
    }

    // The fault is at the first character that can be seen, which may be lines after the text began.
    private static Bookmark PastWhitespace(Bookmark mark, ReadOnlySpan<byte> text)
    {
        var (file, line, column) = mark.Resolve();
        for (int i = 0; line > 0 && XmlChars.IsWhitespace(text[i]); i++)
            (line, column) = text[i] == '\n' ? (line + 1, 1) : (line, column + 1);
        return new Bookmark(new XmlLocation(file, line, column));
    }

    private Bookmark MarkOf(bool isLeaf) => isLeaf ? run.Source.LeafTextMark : run.Source.Mark;

    private void Collect(OpenElement element, ReadOnlySpan<byte> text, bool isLeaf)
    {
        if (_collectedFor != element.Serial)
        {
            _collectedFor = element.Serial;
            (_collected ??= new ByteBuffer()).Clear();
            CollectedMark = MarkOf(isLeaf);
        }

        // Comments and CDATA sections can split a value into any number of tokens, each within the limit.
        int limit = (run.Options.Read ?? ReadOptions.Default).Limits.MaxTokenLength;
        if (text.Length > limit - _collected!.Length)
        {
            Refuse(element, LimitErrors.TokenLength(limit), CollectedMark);
            return;
        }

        try
        {
            _collected.Append(text);
        }
        catch (OutOfMemoryException)
        {
            Refuse(element, LimitErrors.TokenMemory(_collected.Length, limit), CollectedMark);
        }
    }

    private void Judge(OpenElement element, ReadOnlySpan<byte> text, bool isEscaped, bool isLeaf)
    {
        string name = element.Name.QualifiedName;
        bool blank = XmlChars.IsWhitespace(text);
        if (element.Mode == ContentMode.Nil)
        {
            Refuse(element, ValidityErrors.NilWithContent(name), MarkOf(isLeaf));
        }
        else if (element.Mode == ContentMode.Empty)
        {
            string found = text.IsEmpty ? "an entity reference or a CDATA section"
                : blank ? "whitespace"
                : $"the text {Wording.Quote(XmlChars.Trim(text))}";
            Refuse(
                element,
                ValidityErrors.NotEmpty(name, found, run.Rule("cvc-complex-type.2.1", "Element Valid")),
                MarkOf(isLeaf));
        }
        else if (!element.HasTextFault
            && (!blank || isEscaped || (run.IsStandalone && run.Dtd?.FindElement(name) is { IsExternal: true })))
        {
            element.HasTextFault = true;
            var fault = !blank
                ? ValidityErrors.UnexpectedText(
                    XmlChars.Trim(text), name, run.Rule("cvc-complex-type.2.3", "Element Valid"))
                : isEscaped ? ValidityErrors.EscapedSpace(name)
                : DtdValidityErrors.StandaloneWhitespace(name);
            run.Report(
                fault,
                blank || isEscaped ? MarkOf(isLeaf) : PastWhitespace(MarkOf(isLeaf), text),
                element.Type.Definition);
        }
    }
}
