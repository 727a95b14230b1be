using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// Reads the encoding's name from an XML or text declaration before the encoding is known.
/// It is lenient: the reader judges the syntax.
/// </summary>
/// <param name="family">What the first bytes show; null for the encodings that extend ASCII.</param>
internal struct EncodingDeclaration(EncodingHandler? family)
{
    private const int MostCharacters = 64 * 1024;

    private readonly int _unitSize = (family as UnicodeHandler)?.UnitSize ?? 1;

    // How many characters earlier calls have looked at.
    private int _length;

    public static bool IsEncodingName(string? name) =>
        name is [(>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..]
        && name.All(c => c is < '\u0080' and not ':' && XmlChars.IsName(c));

    /// <summary>
    /// False when more input is needed. The name is null when there is no declaration, or no well-formed name in it.
    /// </summary>
    public bool TryRead(ReadOnlySpan<byte> text, bool isFinal, out string? name)
    {
        name = null;
        for (int available = text.Length / _unitSize; _length < MostCharacters; _length++)
        {
            if (_length == available && !isFinal)
                return false;
            int c = _length == available ? '>' : CharacterAt(text, _length);
            if (_length < 5 ? c != "<?xml"[_length] : _length == 5 && !XmlChars.IsWhitespace(c))
                return true;
            if (c is '>' or < 0 or >= 0x80)
                break;
        }

        name = FindName(_unitSize == 1 && family is not SingleByteHandler ? text.Slice(0, _length) : ToAscii(text));
        return true;
    }

    private static string? FindName(ReadOnlySpan<byte> declaration)
    {
        int keyword = declaration.IndexOf("encoding"u8);
        if (keyword < 0
            || XmlChars.Trim(declaration.Slice(keyword + "encoding".Length)) is not [(byte)'=', .. var afterEquals]
            || XmlChars.Trim(afterEquals) is not [((byte)'"' or (byte)'\'') and var quote, .. var rest])
        {
            return null;
        }

        var value = rest.Slice(0, Math.Max(rest.IndexOf(quote), 0));
        if (Utf8Text.EqualsIgnoreAsciiCase(value, "UTF-8"u8))
            return "UTF-8";
        string name = Encoding.ASCII.GetString(value);
        return IsEncodingName(name) ? name : null;
    }

    private readonly byte[] ToAscii(ReadOnlySpan<byte> text)
    {
        byte[] ascii = new byte[_length];
        for (int i = 0; i < ascii.Length; i++)
            ascii[i] = (byte)CharacterAt(text, i);
        return ascii;
    }

    // The EBCDIC code pages agree on all that a declaration needs, but for the Turkish ones' quotation mark.
    private readonly int CharacterAt(ReadOnlySpan<byte> text, int index) => family switch
    {
        UnicodeHandler unicode => unicode.ReadUnit(text.Slice(index * _unitSize)),
        SingleByteHandler ebcdic => text[index] == 0xFC ? '"' : ebcdic.Characters[text[index]],
        _ => text[index],
    };
}
