namespace SchemaGen.Generators.Emit.Values;

/// <summary>Names each distinct check after the first type that needs it, and prints them all.</summary>
internal sealed class CheckMethods
{
    private const int LongestStem = 48;

    private readonly Dictionary<CheckBody, string> _names = [];
    private readonly Dictionary<string, int> _uses = [];
    private readonly List<CheckBody> _bodies = [];

    public string Add(string verb, string typeName, CheckBody body)
    {
        if (_names.TryGetValue(body, out string? name))
            return name;

        // ASCII alone, so that the name is an identifier for every compiler; and no '_', so that a numbered name is
        // free.
        string stem = string.Concat(typeName.Where(c => c < 0x80 && char.IsLetterOrDigit(c)).Take(LongestStem));
        name = verb + (stem.Length == 0 ? "Value" : char.ToUpperInvariant(stem[0]) + stem.Substring(1));
        int use = _uses[name] = _uses.TryGetValue(name, out int earlier) ? earlier + 1 : 1;
        _bodies.Add(body);
        return _names[body] = use == 1 ? name : $"{name}_{CodeWriter.Number(use)}";
    }

    public void Write(CodeWriter writer)
    {
        foreach (var body in _bodies)
        {
            string header = $"private bool {_names[body]}(ReadOnlySpan<byte> value)";
            writer.Gap();
            using (body.IsExpression ? Continue(writer, header) : writer.Block(header))
                writer.Line(body.IsExpression ? body.Code + ";" : body.Code);
        }
    }

    private static CodeWriter.Scope Continue(CodeWriter writer, string header)
    {
        writer.Line(header + " =>");
        return writer.Indent();
    }
}
