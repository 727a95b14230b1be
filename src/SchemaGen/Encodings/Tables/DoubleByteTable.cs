using System.Text;

namespace SchemaGen.Encodings.Tables;

/// <summary>
/// The characters of an East Asian encoding. A code is a byte, or two with the first one high. JIS X 0212, which EUC-JP
/// writes as 8F and two bytes, has those two as its code, less the top bit of the second.
/// </summary>
internal sealed class DoubleByteTable
{
    public const char Undefined = SingleByteHandler.Undefined;

    private const int Size = 0x10000;
    private const int WithJisX0212 = 20932;

    private readonly char[] _characters = new char[Size];
    private readonly ushort[] _codes = new ushort[Size];
    private readonly CodeUse[] _uses;

    public DoubleByteTable(Charset charset)
    {
        var encoding = CodePages.Find(charset.CodePage)!;
        _characters.AsSpan().Fill(Undefined);
        ReadSingleBytes(encoding);
        ReadPairs(encoding, (0x81, 0xFE), (0x31, 0xFE), charset.HasUserCodes);
        if (charset.Form == CharsetForm.EucJp)
            ReadPairs(CodePages.Find(WithJisX0212)!, (0xA2, 0xED), (0x21, 0x7E), hasUserCodes: false);

        _uses = charset.Correct(_characters);
        for (int code = 1; code < Size; code++)
        {
            if (charset.IsEuc && code >= 0x80 && (code < 0xA100 || (byte)code < 0xA1))
                _uses[code] = CodeUse.ReadOnly;
            else if (IsPrivateUse(_characters[code]))
                _uses[code] = CodeUse.Disputed;
            if (_characters[code] != Undefined && _uses[code] != CodeUse.ReadOnly)
                AddCode(code, encoding);
        }
    }

    public char this[int code] => _characters[code];

    public static bool IsPrivateUse(int c) => c is >= 0xE000 and <= 0xF8FF;

    /// <summary>The code that a character is written with, or -1.</summary>
    public int CodeOf(int c, bool avoidsDisputed)
    {
        int code = c < Size ? _codes[c] : 0;
        return _characters[code] != c || (avoidsDisputed && _uses[code] == CodeUse.Disputed) ? -1 : code;
    }

    private static int FrameworkCode(char c, Encoding encoding) =>
        encoding.GetBytes([c]).Aggregate(0, (code, b) => (code << 8) | b);

    // Of two codes for one character, the framework knows the usual one.
    private void AddCode(int code, Encoding encoding)
    {
        char c = _characters[code];
        if (_codes[c] == 0 || FrameworkCode(c, encoding) == code)
            _codes[c] = (ushort)code;
    }

    // Windows gives unused bytes a C1 control or a private-use character.
    private void ReadSingleBytes(Encoding encoding)
    {
        char[] characters = CharsetHandlers.CharactersOf(encoding);
        for (int b = 0; b < characters.Length; b++)
            _characters[b] = b >= 0x80 && char.IsControl(characters[b]) ? Undefined : characters[b];
    }

    // The second code of a character that has two is known only to the default fallback. For a code that has
    // no character, that gives a question mark or, in Japanese, a middle dot.
    private void ReadPairs(
        Encoding encoding, (int First, int Last) leads, (int First, int Last) trails, bool hasUserCodes)
    {
        const char MiddleDot = '\u30FB';
        int middleDot = FrameworkCode(MiddleDot, encoding);
        byte[] pair = new byte[2];
        char[] decoded = new char[4];
        for (int lead = leads.First; lead <= leads.Last; lead++)
        {
            for (int trail = trails.First; trail <= trails.Last && _characters[lead] == Undefined; trail++)
            {
                (pair[0], pair[1]) = ((byte)lead, (byte)trail);
                int code = (lead << 8) | trail;
                char c = encoding.GetChars(pair, 0, 2, decoded, 0) == 1 ? decoded[0] : '?';
                if (c != '?' && (c != MiddleDot || code == middleDot) && (hasUserCodes || !IsPrivateUse(c)))
                    _characters[code] = c;
            }
        }
    }
}
