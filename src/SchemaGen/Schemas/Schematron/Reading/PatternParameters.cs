using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>
/// The parameters of an instance of an abstract pattern. They are macros: text replaces <c>$name</c> before it is
/// parsed.
/// </summary>
internal sealed class PatternParameters(RuleMarkup markup)
{
    private readonly Dictionary<string, string> _values = [];
    private int _longestName;

    /// <summary>The names of the variables in the pattern, which no shorter parameter may be cut from.</summary>
    public HashSet<string> Variables { get; } = [];

    public void Add(DomElement parameter)
    {
        if (markup.Require(parameter, "name") is not { } name)
            return;
        _longestName = Math.Max(_longestName, name.Length);
        if (parameter.GetAttribute("value") is not { } value)
            markup.Error(parameter, SchematronErrors.Lacks(parameter.QualifiedName, "value"));

        // Published bindings repeat some. The first one counts, as in other processors.
        else
            _values.TryAdd(name, value);
    }

    public string Substitute(string query, XmlLocation location)
    {
        var result = new StringBuilder();
        int copied = 0;
        for (int dollar = query.IndexOf('$'); dollar >= 0; dollar = query.IndexOf('$', dollar + 1))
        {
            if (NameAt(query, dollar + 1, location) is not { } name)
                continue;
            markup.Log.Spend(_values[name].Length, location);
            result.Append(query, copied, dollar - copied).Append(_values[name]);
            dollar += name.Length;
            copied = dollar + 1;
        }

        return copied == 0 ? query : result.Append(query, copied, query.Length - copied).ToString();
    }

    // The whole name if it is a parameter; else the longest part that ends before a sign, as in $prefix:item or
    // $limit-1.
    private string? NameAt(string query, int start, XmlLocation location)
    {
        int end = start;
        while (end < query.Length && (XmlChars.IsName(query[end]) || char.IsSurrogate(query[end])))
            end++;
        string whole = query.Substring(start, end - start);
        if (_values.ContainsKey(whole))
            return whole;
        if (Variables.Contains(whole))
            return null;

        for (int length = Math.Min(whole.Length - 1, _longestName); length > 0; length--)
        {
            if (whole[length] is not ('-' or '.' or ':'))
                continue;
            markup.Log.Spend(length, location);
            if (_values.ContainsKey(whole.Substring(0, length)))
                return whole.Substring(0, length);
        }

        return null;
    }
}
