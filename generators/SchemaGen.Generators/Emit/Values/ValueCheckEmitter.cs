using SchemaGen.Datatypes;

namespace SchemaGen.Generators.Emit.Values;

/// <summary>
/// Collects methods <c>static bool Name(ReadOnlySpan&lt;byte&gt; value)</c> that check a datatype with its facets
/// inlined. True means certainly valid; false sends the value to <see cref="Datatype.Accepts"/>. The methods need
/// <c>using System;</c> and <c>using SchemaGen.Datatypes;</c>.
/// </summary>
internal sealed class ValueCheckEmitter
{
    private readonly Dictionary<Datatype, string?> _names = [];
    private readonly CheckMethods _methods = new();

    /// <summary>
    /// The name of the type's check, or null for a type that has no quicker check than its own. Types with equal checks
    /// share one.
    /// </summary>
    public string? MethodFor(Datatype type)
    {
        if (!_names.TryGetValue(type, out string? name))
            _names[type] = name = BodyFor(type) is { } body ? _methods.Add("IsValid", type.DisplayName, body) : null;
        return name;
    }

    public void WriteMethods(CodeWriter writer) => _methods.Write(writer);

    private static string? SpellingCheck(BuiltInKind kind) => kind switch
    {
        BuiltInKind.Boolean => "IsBoolean",
        BuiltInKind.DateTime => "IsDateTime",
        BuiltInKind.Date => "IsDate",
        BuiltInKind.Time => "IsTime",
        BuiltInKind.AnyUri => "IsUri",

        // Without a prefix, a QName needs no binding.
        BuiltInKind.QName => "IsNCName",
        BuiltInKind.Language => "IsLanguage",
        BuiltInKind.NmToken => "IsNmToken",
        BuiltInKind.Name => "IsName",
        BuiltInKind.NCName or BuiltInKind.Id or BuiltInKind.IdRef or BuiltInKind.Entity => "IsNCName",
        _ => null,
    };

    private CheckBody? BodyFor(Datatype type)
    {
        if (type.IsTooLarge || type.Effective is not { Assertions.Length: 0, NeedsZone: null })
            return null;
        if (type.Effective.Enumeration is not null)
            return type.HasQNames ? null : EnumerationCheck.For(type);
        if (type.Variety == DatatypeVariety.Atomic)
            return AtomicBody(type);
        if (type.Effective.PatternSteps.Length > 0)
            return null;
        return type.ItemType is { } item ? ListBody(item, type.Effective) : UnionBody(type);
    }

    private CheckBody? AtomicBody(Datatype type)
    {
        var conditions = type.Primitive switch
        {
            BuiltInKind.Decimal or BuiltInKind.Float or BuiltInKind.Double => NumberCheck.For(type),
            BuiltInKind.AnySimpleType or BuiltInKind.String or BuiltInKind.AnyUri => StringConditions(type),
            _ when type.Effective is not { Lower: null, Upper: null } => null,
            _ => SpellingCheck(type.Kind) is { } check ? [$"QuickChecks.{check}(value)"] : null,
        };

        // Each pattern is tried before any is added, so that a declined type leaves no method behind.
        var steps = type.Effective.PatternSteps
            .Select(step => step.Select(PatternCheck.For).OfType<CheckBody>().ToList())
            .ToList();
        if (conditions is null || steps.Any(step => step.Count == 0))
            return null;
        if (conditions.Count == 0 && steps is [[var only]])
            return only;

        foreach (var step in steps)
        {
            var calls = step
                .Select(body => _methods.Add("Matches", type.DisplayName, body) + "(value)")
                .Distinct()
                .ToList();
            conditions.Add(calls.Count == 1 ? calls[0] : $"({string.Join(" || ", calls)})");
        }

        return CheckBody.Of(conditions.Count == 0 ? "true" : CheckBody.Join("&&", conditions));
    }

    private static List<string> StringConditions(Datatype type)
    {
        var facets = type.Effective;
        var conditions = new List<string>();
        if (SpellingCheck(type.Kind) is { } check)
            conditions.Add($"QuickChecks.{check}(value)");

        // Whitespace matters only to facets that could see it. Collapsing shortens a text, but never empties one that
        // starts with something else.
        bool mayHaveWhitespace = type.Kind <= BuiltInKind.Token && type.Whitespace != WhitespaceRule.Preserve;
        bool collapses = mayHaveWhitespace && type.Whitespace == WhitespaceRule.Collapse;
        var steps = facets.PatternSteps;
        bool isExcludedByPattern = steps.Any(step => step.All(facet => !PatternCheck.AllowsWhitespace(facet)));
        if (!isExcludedByPattern && ((mayHaveWhitespace && steps.Length > 0) || (collapses && facets.Shortest > 1)))
            conditions.Add(collapses ? "QuickChecks.IsCollapsed(value)" : "QuickChecks.IsReplaced(value)");
        else if (!isExcludedByPattern && collapses && facets.Shortest == 1)
            conditions.Add("value.Length > 0 && value[0] > ' '");

        string lengths = $"{CheckBody.Count(facets.Shortest)}, {CheckBody.Count(facets.Longest)}";
        if (facets.Shortest > 0 || facets.Longest < int.MaxValue)
            conditions.Add($"QuickChecks.HasLength(value, {lengths})");
        return conditions;
    }

    private CheckBody? ListBody(Datatype item, FacetSet facets)
    {
        if (MethodFor(item) is not { } check)
            return null;

        string atMost = facets.Longest < int.MaxValue ? $" && count <= {CheckBody.Count(facets.Longest)}" : "";
        return CheckBody.OfStatements($$"""
            int count = 0;
            for (; QuickChecks.TakeItem(ref value, out var item); count++)
            {
                if (!{{check}}(item))
                    return false;
            }

            return count >= {{CheckBody.Count(facets.Shortest)}}{{atMost}};
            """);
    }

    // Which member matches first makes no difference to validity.
    private CheckBody? UnionBody(Datatype type)
    {
        var calls = type.MemberTypes
            .Select(MethodFor)
            .OfType<string>()
            .Distinct()
            .Select(name => name + "(value)")
            .ToList();
        return calls.Count == 0 ? null : CheckBody.Of(CheckBody.Join("||", calls));
    }
}
