using System.Text;

namespace SchemaGen.Encodings;

/// <summary>An encoding of the framework in which a character may take several bytes, or depend on a shift state.</summary>
internal sealed class MultiByteHandler : EncodingHandler
{
    private const byte Present = 1, Absent = 2;

    private readonly Encoding _encoding;

    // What is known of each character of the basic plane. Threads that race store the same answer.
    private byte[]? _repertoire;

    public MultiByteHandler(string name, Encoding encoding)
        : base(name)
    {
        _encoding = (Encoding)encoding.Clone();
        _encoding.EncoderFallback = new EncoderReplacementFallback("");
        _encoding.DecoderFallback = new DecoderReplacementFallback("");
    }

    public override Transcoder CreateDecoder() => new MultiByteDecoder(_encoding);

    public override Transcoder CreateEncoder() => new MultiByteEncoder(_encoding, Contains);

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
