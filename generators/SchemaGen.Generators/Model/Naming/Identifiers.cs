using System.Globalization;
using System.Text;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>Makes C# identifiers of any text. None starts with a lower-case letter, so none is a keyword.</summary>
internal static class Identifiers
{
    // Metadata allows 1,023 bytes for a full name.
    private const int Longest = 120;
    private const string Symbols = "+-*/\\=<>!?#$%&@^~|.,:;'\"`()[]{}_ ";

    private static readonly string[] SymbolNames =
    [
        "Plus", "Minus", "Star", "Slash", "Backslash", "Equal", "Less", "Greater", "Bang", "Question", "Hash", "Dollar",
        "Percent", "And", "At",
        "Caret", "Tilde", "Bar", "Dot", "Comma", "Colon", "Semicolon", "Apostrophe", "Quote", "Backtick", "LeftParen",
        "RightParen",
        "LeftBracket", "RightBracket", "LeftBrace", "RightBrace", "Underscore", "Space",
    ];

    /// <summary>
    /// Joins the words of a name, each with a capital: <c>burn-time</c> gives BurnTime, and <c>ON_HOLD</c> OnHold.
    /// </summary>
    public static string Pascal(string text)
    {
        var words = Words(text);
        if (words.Count == 0 || text is ['+' or '-', >= '0' and <= '9', ..])
            return Spelled(text);
        return Join(words.Count > 1 && !text.Any(char.IsLower) ? words.Select(word => word.ToLowerInvariant()) : words);
    }

    /// <summary>As <see cref="Pascal"/>, but with a word for each symbol: <c>C++</c> gives CPlusPlus.</summary>
    public static string Spelled(string text)
    {
        var spelled = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            bool betweenDigits = text[i] == '.'
                && i > 0
                && char.IsDigit(text[i - 1])
                && i + 1 < text.Length
                && char.IsDigit(text[i + 1]);
            if (IsWordCharacter(text[i]) || betweenDigits)
            {
                spelled.Append(text[i]);
            }
            else if (Symbols.IndexOf(text[i]) is >= 0 and int symbol)
            {
                spelled.Append(' ').Append(SymbolNames[symbol]).Append(' ');
            }
            else
            {
                spelled.Append(" U")
                    .Append(
                        (char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i])
                            .ToString("X4", CultureInfo.InvariantCulture))
                    .Append(' ');
            }
        }

        return text.Length == 0 ? "Empty" : Join(Words(spelled.ToString()));
    }

    /// <summary>For sets and namespaces, where .NET writes long acronyms as words: <c>UBL</c> gives Ubl.</summary>
    public static string Title(IEnumerable<string> words) =>
        Join(words.Select(word => word.Length > 2 && !word.Any(char.IsLower) ? word.ToLowerInvariant() : word));

    public static string Concat(string first, string second) => Join([first, second.TrimStart('_')]);

    /// <summary>The runs of letters and digits.</summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && IsWordCharacter(text[end]))
                continue;
            if (end > start)
                words.Add(text.Substring(start, end - start));
            start = end + 1;
        }

        return words;
    }

    /// <summary>
    /// Whether a user's name can stand in generated code as it is.
    /// Names with an underscore and a letter first are the generator's own.
    /// </summary>
    public static bool IsValid(string name) =>
        name.Length is > 0 and <= Longest
        && (char.IsLetter(name[0]) || name is ['_', >= '0' and <= '9', ..])
        && name.All(c => c == '_' || IsWordCharacter(c))
        && !name.All(c => c is >= 'a' and <= 'z');

    private static string Join(IEnumerable<string> words)
    {
        var name = new StringBuilder();
        foreach (string word in words.Where(word => word.Length > 0))
        {
            if (name.Length == 0
                ? !char.IsLetter(word[0]) && word[0] != '_'
                : char.IsDigit(name[name.Length - 1]) && char.IsDigit(word[0]))
            {
                name.Append('_');
            }

            name.Append(char.ToUpperInvariant(word[0])).Append(word, 1, word.Length - 1);
        }

        return name.ToString(0, Math.Min(name.Length, Longest));
    }

    private static bool IsWordCharacter(char c) =>
        char.IsLetterOrDigit(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
