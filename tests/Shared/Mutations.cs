namespace SchemaGen.Testing;

/// <summary>Small random edits of a text. Half of them fall at the edge of a tag or a value, where they tend to leave it well-formed.</summary>
public static class Mutations
{
    public static string Of(string text, IReadOnlyList<string> words, Random random)
    {
        for (int edits = random.Next(1, 3); edits > 0 && text.Length > 0; edits--)
        {
            bool isAligned = random.Next(2) == 0;
            int start = random.Next(text.Length);
            start = isAligned ? Edge(text, start) : start;
            int end = isAligned ? Edge(text, Math.Min(start + 1, text.Length)) : Math.Min(start + random.Next(1, 4), text.Length);
            string word = words[random.Next(words.Count)];
            text = random.Next(4) switch
            {
                0 => text.Remove(start, end - start),
                1 => text.Insert(start, text[start..end]),
                2 => text.Insert(start, word),
                _ => text[..start] + word + text[end..],
            };
        }

        return text;
    }

    private static int Edge(string text, int at)
    {
        while (at < text.Length && at > 0 && text[at] is not ('<' or '"' or '\'') && text[at - 1] is not ('>' or '"' or '\''))
            at++;
        return at;
    }
}
