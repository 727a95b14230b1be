using System.Text;

namespace SchemaGen.Encodings;

/// <summary>
/// An encoding of the framework in which a character may take several bytes, or depend on a shift state.
/// </summary>
internal sealed class MultiByteHandler : EncodingHandler
{
    private const byte Present = 1, Absent = 2;

    private readonly Encoding _encoding;
    private readonly Dictionary<char, char>? _exchanges;

    // What is known of each character of the basic plane. Threads that race store the same answer.
    private byte[]? _repertoire;

    /// <param name="name">The canonical name.</param>
    /// <param name="encoding">The framework's converters.</param>
    /// <param name="exchanges">Pairs of characters that have each other's codes there, listed both ways.</param>
    public MultiByteHandler(string name, Encoding encoding, Dictionary<char, char>? exchanges = null)
        : base(name)
    {
        _exchanges = exchanges;
        _encoding = (Encoding)encoding.Clone();
        _encoding.EncoderFallback = new EncoderReplacementFallback("");
        _encoding.DecoderFallback = new DecoderReplacementFallback("");
    }

    public override Transcoder CreateDecoder() => new MultiByteDecoder(_encoding, Exchange);

    public override Transcoder CreateEncoder() => new MultiByteEncoder(_encoding, Contains, Exchange);

    private void Exchange(char[] text, int length)
    {
        for (int i = 0; _exchanges is not null && i < length; i++)
        {
            if (text[i] >= 0x80 && _exchanges.TryGetValue(text[i], out char other))
                text[i] = other;
        }
    }

    private bool Contains(int codePoint)
    {
        if (codePoint > char.MaxValue)
            return ComesBack(codePoint);
        ref byte known = ref (_repertoire ??= new byte[char.MaxValue + 1])[codePoint];
        if (known == 0)
            known = ComesBack(codePoint) ? Present : Absent;
        return known == Present;
    }

    // Some encoders swap characters without asking their fallback: ISO-2022-JP widens half-width katakana.
    private bool ComesBack(int codePoint)
    {
        string text = char.ConvertFromUtf32(codePoint);
        return _encoding.GetString(_encoding.GetBytes(text)) == text;
    }
}
