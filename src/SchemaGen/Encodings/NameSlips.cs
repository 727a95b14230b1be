using SchemaGen.Diagnostics;

namespace SchemaGen.Encodings;

/// <summary>
/// Tells a mistyped name from that of another encoding, which would corrupt the text if it were suggested.
/// Those differ in a number or a short word: ISO-8859-12, KOI8-T, ISO-2022-CN.
/// </summary>
internal static class NameSlips
{
    private const int LongestName = 64, ShortestWord = 6;

    public static bool IsSlipFor(string name, string known)
    {
        if (name.Length > LongestName)
            return false;
        var (word, rest) = Split(name);
        var (knownWord, knownRest) = Split(known);
        if (!rest.Where(char.IsDigit).SequenceEqual(knownRest.Where(char.IsDigit)))
            return false;

        // The same letters in another order, or a long word misspelt before the same number.
        return (word + rest).OrderBy(c => c).SequenceEqual((knownWord + knownRest).OrderBy(c => c))
            || (rest.Length > 0 && rest == knownRest && knownWord.Length >= ShortestWord
                && Spelling.Nearest(word, [knownWord]) is not null);
    }

    // The letters before the first digit, and the rest, without punctuation.
    private static (string Word, string Remainder) Split(string name)
    {
        string plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        int length = plain.TakeWhile(char.IsLetter).Count();
        return (plain.Substring(0, length), plain.Substring(length));
    }
}
