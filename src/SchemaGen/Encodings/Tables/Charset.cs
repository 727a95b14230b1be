namespace SchemaGen.Encodings.Tables;

/// <summary>
/// An encoding, described by how it differs from a code page of the framework. See <see cref="CodeList"/>.
/// </summary>
/// <param name="Name">The canonical name.</param>
/// <param name="CodePage">The code page that its table starts from.</param>
/// <param name="Aliases">Its other names, with spaces between them.</param>
internal sealed record Charset(string Name, int CodePage, string Aliases = "")
{
    public CharsetForm Form { get; init; }

    /// <summary>The codes that have another character than in the code page.</summary>
    public string Corrections { get; init; } = "";

    /// <summary>The codes that have a character only in the code page.</summary>
    public string Undefined { get; init; } = "";

    /// <inheritdoc cref="CodeUse.ReadOnly"/>
    public string ReadOnly { get; init; } = "";

    /// <inheritdoc cref="CodeUse.Disputed"/>
    public string Disputed { get; init; } = "";

    /// <summary>Only pairs of bytes from A1 on belong to the standard; all other codes are only read.</summary>
    public bool IsEuc { get; init; }

    /// <summary>Whether the code page's user-defined codes, which are private-use characters, belong to it.</summary>
    public bool HasUserCodes { get; init; }

    /// <inheritdoc cref="EncodingHandler.IsPartial"/>
    public bool IsPartial { get; init; }

    /// <summary>
    /// Applies the lists to the code page's characters, which are indexed by code, and gives the use of each.
    /// </summary>
    public CodeUse[] Correct(char[] characters)
    {
        foreach (var (code, character) in CodeList.Read(Corrections))
            characters[code] = character;
        foreach (var (code, _) in CodeList.Read(Undefined))
            characters[code] = SingleByteHandler.Undefined;

        var uses = new CodeUse[characters.Length];
        foreach (var (code, _) in CodeList.Read(Disputed))
            uses[code] = CodeUse.Disputed;
        foreach (var (code, _) in CodeList.Read(ReadOnly))
            uses[code] = CodeUse.ReadOnly;
        return uses;
    }
}

/// <summary>How an encoding's characters are laid out in bytes.</summary>
internal enum CharsetForm
{
    /// <summary>One byte for each character, or else a form that the framework's converters handle.</summary>
    Plain,

    /// <summary>One or two bytes.</summary>
    DoubleByte,

    /// <summary>One or two bytes, or three for JIS X 0212.</summary>
    EucJp,

    /// <summary>The codes of EUC-JP in seven bits, with escape sequences between the sets.</summary>
    Iso2022Jp,
}
