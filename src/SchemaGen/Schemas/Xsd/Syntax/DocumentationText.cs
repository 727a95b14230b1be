using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// Gathers the prose of one <c>xs:annotation</c>, without its markup and the indentation of the file.
/// </summary>
internal sealed class DocumentationText
{
    // Schemas made from core components (UBL, UN/CEFACT) document with a record, of which this field is the prose.
    private const string ProseField = "Definition";

    private readonly ByteBuffer _text = new();
    private readonly ByteBuffer _prose = new();
    private int _fieldStart;
    private int _fieldEnd;

    public void Append(ReadOnlySpan<byte> utf8) => _text.Append(utf8);

    public void StartElement(string localName)
    {
        if (localName == ProseField && _fieldEnd == 0)
            _fieldStart = _text.Length;
    }

    public void EndElement(string localName)
    {
        if (localName == ProseField && _fieldEnd == 0)
            _fieldEnd = _text.Length;
    }

    /// <summary>Ends one <c>xs:documentation</c>.</summary>
    public void EndParagraph()
    {
        ReadOnlySpan<byte> rest = _fieldEnd > _fieldStart
            ? _text.Span.Slice(_fieldStart, _fieldEnd - _fieldStart)
            : _text.Span;
        for (bool startsParagraph = true; !rest.IsEmpty;)
        {
            int length = rest.IndexOf((byte)'\n') is >= 0 and var end ? end + 1 : rest.Length;
            var line = XmlChars.Trim(rest.Slice(0, length));
            if (!line.IsEmpty && _prose.Length > 0)
                _prose.Append(startsParagraph ? "\n\n"u8 : "\n"u8);
            _prose.Append(line);
            startsParagraph = line.IsEmpty;
            rest = rest.Slice(length);
        }

        _text.Clear();
        _fieldStart = _fieldEnd = 0;
    }

    /// <summary>Ends the annotation; null when it had no prose.</summary>
    public string? Take()
    {
        string? prose = _prose.Length == 0 ? null : Encoding.UTF8.GetString(_prose.Span);
        _prose.Clear();
        return prose;
    }
}
