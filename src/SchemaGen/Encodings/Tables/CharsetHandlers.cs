using System.Text;

namespace SchemaGen.Encodings.Tables;

/// <summary>Makes the handler that a <see cref="Charset"/> describes.</summary>
internal static class CharsetHandlers
{
    private const int Latin1 = 28591;

    public static EncodingHandler Create(Charset charset)
    {
        if (charset.Form == CharsetForm.Iso2022Jp)
            return new Iso2022JpHandler(charset);
        if (charset.Form != CharsetForm.Plain)
            return new DoubleByteHandler(charset) { IsPartial = charset.IsPartial };

        var encoding = CodePages.Find(charset.CodePage) ?? Encoding.GetEncoding(Latin1);
        return encoding.IsSingleByte ? SingleByte(charset, encoding) : MultiByte(charset, encoding);
    }

    /// <summary>The characters of the bytes 0 to 255.</summary>
    public static char[] CharactersOf(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = new DecoderReplacementFallback(SingleByteHandler.Undefined.ToString());

        // Windows fills the gaps of a code page with private-use characters. Only the last of that area, Apple's logo,
        // is meant.
        char[] characters = new char[256];
        for (int b = 0; b < characters.Length; b++)
        {
            char[] decoded = strict.GetChars([(byte)b]);
            characters[b] = decoded is [< '\uD800' or >= '\uF8FF'] ? decoded[0] : SingleByteHandler.Undefined;
        }

        return characters;
    }

    private static SingleByteHandler SingleByte(Charset charset, Encoding encoding)
    {
        char[] characters = CharactersOf(encoding);

        // Where a code page has letters in the place of the C1 controls, Windows fills the gaps with those controls.
        if (characters.Skip(0x80).Take(0x20).Any(c => !char.IsControl(c)))
        {
            foreach (int b in Enumerable.Range(0x80, 0x20).Where(b => characters[b] == b))
                characters[b] = SingleByteHandler.Undefined;
        }

        var uses = charset.Correct(characters);

        // Java reads the next-line control of EBCDIC as a line feed.
        if (characters[0x15] == '\u0085')
            uses[0x15] = CodeUse.Disputed;
        return new SingleByteHandler(charset.Name, new string(characters), uses);
    }

    private static MultiByteHandler MultiByte(Charset charset, Encoding encoding)
    {
        var exchanges = new Dictionary<char, char>();
        foreach (var (one, other) in CodeList.Read(charset.Corrections))
            (exchanges[(char)one], exchanges[other]) = (other, (char)one);
        return new MultiByteHandler(charset.Name, encoding, exchanges.Count == 0 ? null : exchanges);
    }
}
