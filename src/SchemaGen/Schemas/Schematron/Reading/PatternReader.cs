using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using static SchemaGen.Schemas.Schematron.Reading.RuleMarkup;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Reads patterns, and writes out the instances of abstract ones. Their variables become global.</summary>
internal sealed class PatternReader(
    RuleMarkup markup, RuleFiles files, QueryReader queries, DeclarationReader declarations, RuleReader rules)
{
    private readonly Dictionary<DomElement, List<DomElement>> _children = [];
    private readonly Dictionary<string, DomElement> _abstract = [];
    private readonly HashSet<ExpandedName> _variables = [];
    private int _read;

    /// <summary>The patterns that are not abstract, in their order.</summary>
    public List<DomElement> Patterns { get; } = [];

    public static string? TitleOf(IEnumerable<DomElement> children) =>
        children.FirstOrDefault(child => IsSchematron(child, "title")) is { } title
            ? string.Join(" ", Words(title.Value))
            : null;

    /// <summary>Makes a pattern, or a list of abstract rules, known to the others.</summary>
    public void Define(DomElement pattern)
    {
        var children = _children[pattern] = files.ChildrenOf(pattern);
        foreach (var rule in children.Where(child => IsSchematron(child, "rule")))
            rules.Define(rule, pattern);

        if (pattern.LocalName != "pattern")
            return;
        if (!IsAbstract(pattern))
            Patterns.Add(pattern);
        else if (markup.Require(pattern, "id") is { } id && !_abstract.TryAdd(id, pattern) && _abstract[id] != pattern)
            markup.Error(pattern, SchematronErrors.Duplicate("abstract pattern", id));
    }

    public SchematronPattern Read(DomElement pattern)
    {
        var source = Token(pattern, "is-a") is { } id ? Instantiate(pattern, id) : pattern;
        var children = source is null ? [] : _children[source];
        AddVariables([.. _children[pattern].Union(children).Where(DeclarationReader.IsVariable)]);

        var read = new List<SchematronRule>();
        foreach (var child in children.Where(child => !DeclarationReader.IsVariable(child)))
        {
            markup.Log.Spend(100, child.Location);
            if (IsSchematron(child, "rule") && !IsAbstract(child))
                read.Add(rules.Read(child, source!));
            else if (!IsSchematron(child, "rule") && !(source != pattern && IsSchematron(child, "param")))
                markup.Reject(child, source!, "rule", "let");
        }

        var documents = queries.Find(pattern, "documents") ?? queries.Find(source ?? pattern, "documents");
        string? title = TitleOf(_children[pattern].Concat(children)) ?? Token(pattern, "name");
        queries.Parameters = null;
        queries.Renames.Clear();
        return new SchematronPattern(Token(pattern, "id"), title, documents, [.. read]);
    }

    /// <summary>
    /// Declares those variables of inactive patterns that the active ones use, as they may where a stylesheet is made.
    /// </summary>
    public void BorrowVariables(IEnumerable<DomElement> inactive)
    {
        var spare = inactive.SelectMany(pattern => _children[pattern]).Where(DeclarationReader.IsVariable)
            .Select(element => (Element: element, Name: queries.NameOf(element))).ToList();
        while (spare.FindIndex(IsWanted) is >= 0 and int index)
        {
            markup.Log.Spend(spare.Count, spare[index].Element.Location);
            declarations.AddVariable(spare[index].Element);
            spare.RemoveAt(index);
        }

        bool IsWanted((DomElement Element, ExpandedName Name) variable) =>
            queries.References.Contains(variable.Name) && !declarations.HasVariable(variable.Name);
    }

    private DomElement? Instantiate(DomElement instance, string id)
    {
        var parameters = queries.Parameters = new PatternParameters(markup);
        foreach (var child in _children[instance].Where(child => !DeclarationReader.IsVariable(child)))
        {
            if (IsSchematron(child, "param"))
                parameters.Add(child);
            else
                markup.Reject(child, instance, "param");
        }

        if (!_abstract.TryGetValue(id, out var pattern))
        {
            markup.Log.Spend(20L * _abstract.Count, instance.Location);
            markup.Log.Error(
                PlaceOf(instance, "is-a"), SchematronErrors.Undefined("abstract pattern", id, _abstract.Keys));
            return null;
        }

        // The pattern's own parameters are defaults.
        foreach (var child in _children[pattern].Where(
            child => IsSchematron(child, "param") && child.Attribute("value") is not null))
        {
            parameters.Add(child);
        }

        var variables = _children[pattern].SelectMany(child => child.Elements().Append(child))
            .Where(DeclarationReader.IsVariable);
        parameters.Variables.UnionWith(variables.Select(variable => Token(variable, "name") ?? ""));
        return pattern;
    }

    // The first pattern to use a name shares its variable with all. A later one gets its own, in a namespace that no
    // schema can name.
    private void AddVariables(List<DomElement> variables)
    {
        string own = $"pattern {Wording.Number(++_read)} ";
        var names = variables.ConvertAll(queries.NameOf);
        foreach (var name in names.Where(name => name.LocalName.Length > 0 && _variables.Contains(name)))
            queries.Renames[name] = new ExpandedName(own + name.NamespaceUri, name.LocalName);
        _variables.UnionWith(names);
        foreach (var variable in variables)
            declarations.AddVariable(variable);
    }
}
