using System.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>Gathers the prose of one <c>xs:annotation</c>, without its markup and the indentation of the file.</summary>
internal sealed class DocumentationText
{
    private readonly StringBuilder _text = new();
    private readonly StringBuilder _prose = new();
    private int _definitionStart = -1;
    private string? _definition;

    public void Append(ReadOnlySpan<byte> utf8) => _text.Append(Encoding.UTF8.GetString(utf8));

    // Schemas made from core components (UBL, UN/CEFACT) hold a record here, of which one field is prose.
    public void StartElement(string localName) => _definitionStart = localName == "Definition" ? _text.Length : _definitionStart;

    public void EndElement(string localName)
    {
        if (localName == "Definition" && _definitionStart >= 0)
            _definition ??= _text.ToString(_definitionStart, _text.Length - _definitionStart);
    }

    /// <summary>Ends one <c>xs:documentation</c>.</summary>
    public void EndParagraph()
    {
        bool startsParagraph = true;
        foreach (string line in (_definition ?? _text.ToString()).Split('\n'))
        {
            string trimmed = line.Trim();
            if (trimmed.Length > 0)
                _prose.Append(_prose.Length == 0 ? "" : startsParagraph ? "\n\n" : "\n").Append(trimmed);
            startsParagraph = trimmed.Length == 0;
        }

        _text.Clear();
        (_definitionStart, _definition) = (-1, null);
    }

    /// <summary>Ends the annotation; null when it had no prose.</summary>
    public string? Take()
    {
        string? prose = _prose.Length == 0 ? null : _prose.ToString();
        _prose.Clear();
        return prose;
    }
}
