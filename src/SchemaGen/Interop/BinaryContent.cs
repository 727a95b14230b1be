using System.Text;
using System.Xml;

namespace SchemaGen.Interop;

/// <summary>
/// The bytes that a reader hands out in parts, for <see cref="XmlReader.ReadContentAsBase64"/> and its kin.
/// </summary>
internal sealed class BinaryContent
{
    private readonly byte[] _bytes;
    private int _position;

    private BinaryContent(byte[] bytes, bool isOfElement)
    {
        _bytes = bytes;
        IsOfElement = isOfElement;
    }

    /// <summary>The reader is on the element's end tag, and passes it once all is read.</summary>
    public bool IsOfElement { get; }

    /// <summary>Reads the text from the reader's place up to the next tag.</summary>
    public static BinaryContent Read(XmlReader reader, bool isBase64, bool isOfElement)
    {
        var place = (IXmlLineInfo)reader;
        var line = place.LineNumber;
        var position = place.LinePosition;
        string text = reader.NodeType == XmlNodeType.Element ? "" : reader.ReadContentAsString();
        if (isOfElement && reader.NodeType != XmlNodeType.EndElement)
            throw new XmlException("Binary content cannot have a child element.", null, line, position);

        try
        {
            return new BinaryContent(isBase64 ? FromBase64(text) : FromHex(text), isOfElement);
        }
        catch (FormatException e)
        {
            throw new XmlException($"The text is not valid {(isBase64 ? "Base64" : "BinHex")}.", e, line, position);
        }
    }

    public int CopyTo(Span<byte> target)
    {
        int count = Math.Min(target.Length, _bytes.Length - _position);
        _bytes.AsSpan(_position, count).CopyTo(target);
        _position += count;
        return count;
    }

    // The framework's readers do not insist on the padding.
    private static byte[] FromBase64(string text)
    {
        string digits = WithoutWhitespace(text).TrimEnd('=');
        return Convert.FromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='));
    }

    private static byte[] FromHex(string text)
    {
        string digits = WithoutWhitespace(text);
        byte[] bytes = new byte[digits.Length / 2];
        for (int i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)((HexDigit(digits[2 * i]) << 4) | HexDigit(digits[(2 * i) + 1]));
        return bytes;
    }

    private static int HexDigit(char c) => Uri.IsHexDigit(c) ? Uri.FromHex(c) : throw new FormatException();

    private static string WithoutWhitespace(string text) =>
        new StringBuilder(text).Replace(" ", "").Replace("\n", "").Replace("\r", "").Replace("\t", "").ToString();
}
