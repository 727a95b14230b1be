using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Turns the rule that a value breaks into a fault that a person can act on.</summary>
internal static class ValueExplainer
{
    public static Fault? Explain(Datatype type, ReadOnlySpan<byte> raw, IPrefixResolver prefixes, out Facet? broken)
    {
        broken = null;
        var breach = type.Checker.Check(raw, prefixes);
        if (breach == Breach.None)
            return null;

        var buffer = new ByteBuffer();
        var judge = (type.Checker as UnionChecker)?.ResolveMember(raw, prefixes) ?? type.Checker;
        WhitespaceText.Append(raw, judge.Whitespace, buffer);
        ReadOnlySpan<byte> text = buffer.Span;
        string value = Wording.Quote(text);
        string name = type.DisplayName;
        var facets = type.Effective;
        switch (breach)
        {
            case Breach.Spelling:
                return Misspelt(type.Kind, text, name);
            case Breach.UnboundPrefix:
                return ValueErrors.UnboundPrefix(value, NameText.PrefixOf(text));
            case Breach.Length:
                int length = type.Checker.Measure(text);
                broken = facets.Length ?? (length < facets.Shortest ? facets.MinLength : facets.MaxLength)!;
                return ValueErrors.WrongLength(value, length, UnitOf(type), broken.Name, Bare(broken), name);
            case Breach.Lower or Breach.Upper:
                broken = (breach == Breach.Lower ? facets.Lower : facets.Upper)!;
                return OutOfRange(type, text, broken);
            case Breach.TotalDigits:
                broken = facets.TotalDigits!;
                return ValueErrors.TooManyDigits(value, DecimalText.Of(text).TotalDigits, Bare(broken), name);
            case Breach.FractionDigits:
                broken = facets.FractionDigits!;
                return ValueErrors.TooManyFractionDigits(
                    value, DecimalText.Of(text).Fraction.Length, Bare(broken), name);
            case Breach.Pattern or Breach.PatternTooCostly:
                type.Checker.CheckPatterns(text, out var step);
                broken = step![0];
                string[] patterns = Array.ConvertAll(step, facet => facet.Value);
                return breach == Breach.Pattern
                    ? ValueErrors.PatternMismatch(value, patterns, name, PatternAdvice(type, text, prefixes, patterns))
                    : ValueErrors.PatternTooCostly(value, patterns, name);
            case Breach.Enumeration:
                broken = facets.Enumeration![0];
                return NotEnumerated(type, text, prefixes);
            case Breach.Item:
                return BadItem(type, text, prefixes, out broken);
            case Breach.Member:
                return NoMember(type, text, prefixes);
            case Breach.Timezone:
                broken = facets[FacetKind.ExplicitTimezone];
                return Version11ValidityErrors.Timezone(value, name, facets.NeedsZone == true);
            case Breach.Assertion:
                broken = type.Checker.FailedAssertion(judge, text, prefixes) ?? facets.Assertions[0];
                return broken.Test!.Explain(judge, text, prefixes, name);
            default:
                return ValueErrors.NumberTooLong(value, WideInteger.MostDigits);
        }
    }

    /// <summary>The fault of a trimmed text that is no spelling of a built-in type at all.</summary>
    public static Fault Misspelt(BuiltInKind kind, ReadOnlySpan<byte> text, string? typeName = null)
    {
        string kindName = BuiltInKinds.NameOf(kind);
        return ValueErrors.Misspelt(
            Wording.Quote(text), kindName, typeName == kindName ? null : typeName, SpellingAdvice.For(kind, text));
    }

    private static string Bare(Facet facet) => Wording.Quote(facet.Trimmed).Trim('\'');

    public static string UnitOf(Datatype type) =>
        type.Variety == DatatypeVariety.List ? "item"
            : type.Kind is BuiltInKind.HexBinary or BuiltInKind.Base64Binary ? "byte"
            : "character";

    private static bool HasOnlyStrayWhitespace(Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes) =>
        XmlChars.Trim(text).Length < text.Length && type.Accepts(XmlChars.Trim(text), prefixes);

    private static string PatternAdvice(
        Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes, string[] patterns)
    {
        if (HasOnlyStrayWhitespace(type, text, prefixes))
            return ValueErrors.RemoveWhitespace;

        bool lacksCaret = !text.StartsWith("^"u8) && Array.Exists(patterns, pattern => pattern is ['^', ..]);
        bool lacksDollar = !text.EndsWith("$"u8) && Array.Exists(patterns, pattern => pattern is [.., not '\\', '$']);
        return lacksCaret || lacksDollar ? ValueErrors.NoAnchors : "";
    }

    private static Fault OutOfRange(Datatype type, ReadOnlySpan<byte> text, Facet bound)
    {
        string value = Wording.Quote(text);
        if (type.Checker.Compare(text, bound.Trimmed) == Order.Indeterminate)
        {
            return ValueErrors.Unordered(
                value, bound.Name, Bare(bound), type.DisplayName, BuiltInKinds.NameOf(type.Primitive));
        }

        return bound == type.Effective.Lower
            ? ValueErrors.TooSmall(value, Bare(bound), bound.IsExclusive, type.DisplayName)
            : ValueErrors.TooLarge(value, Bare(bound), bound.IsExclusive, type.DisplayName);
    }

    private static Fault NotEnumerated(Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        // The prefixes of the schema mean nothing in the document, so QNames are shown with their namespaces.
        bool isQName = type.Primitive is BuiltInKind.QName or BuiltInKind.Notation;
        string[] allowed =
        [
            .. type.Effective.Enumeration!
                .Select(facet => isQName ? Expand(facet.Trimmed, facet.Prefixes) : facet.Value)
                .Distinct(),
        ];
        string value = isQName ? Expand(text, prefixes) : Encoding.UTF8.GetString(text);
        bool isStray = HasOnlyStrayWhitespace(type, text, prefixes);
        string? meant = isStray ? Encoding.UTF8.GetString(XmlChars.Trim(text)) : Spelling.Nearest(value, allowed);
        return ValueErrors.NotEnumerated(Wording.Quote(value), allowed, type.DisplayName, meant);
    }

    private static string Expand(ReadOnlySpan<byte> qName, IPrefixResolver prefixes) =>
        new ExpandedName(
            prefixes.LookupNamespace(NameText.PrefixOf(qName)), Encoding.UTF8.GetString(NameText.LocalPartOf(qName)))
            .ToString();

    private static Fault BadItem(Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes, out Facet? broken)
    {
        var items = new ListItems(text);
        int position = 1;
        while (items.MoveNext() && type.ItemType!.Accepts(items.Current, prefixes))
            position++;
        return ValueErrors.InItem(
            Explain(type.ItemType!, items.Current, prefixes, out broken)!, position, type.DisplayName);
    }

    private static Fault NoMember(Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (type.IsTooLarge)
            return FacetErrors.UnionTooLarge(type.DisplayName);

        var expected = new List<string>();
        var enumerated = new List<string>();
        Describe(type, expected, enumerated);
        string? meant = Spelling.Nearest(Encoding.UTF8.GetString(XmlChars.Trim(text)), enumerated);
        bool wouldDo = meant is not null && type.Accepts(Encoding.UTF8.GetBytes(meant), prefixes);
        return ValueErrors.NoMember(
            Wording.Quote(text), type.DisplayName, [.. expected.Distinct()], wouldDo ? meant : null);
    }

    // Members are often anonymous, so they are described by what they allow.
    private static void Describe(Datatype type, List<string> expected, List<string> enumerated)
    {
        if (type.Effective.Enumeration is { } values)
        {
            enumerated.AddRange(values.Select(facet => facet.Value));
            expected.AddRange(values.Select(facet => Wording.Quote(facet.Value)));
        }
        else if (type.Variety == DatatypeVariety.Union)
        {
            foreach (var member in type.MemberTypes)
                Describe(member, expected, enumerated);
        }
        else
        {
            string kind = type.Kind == BuiltInKind.AnySimpleType ? "list" : BuiltInKinds.NameOf(type.Kind);
            var limits = (type.IsBuiltIn ? [] : type.Facets)
                .Take(3)
                .Select(facet => $"{facet.Name} {Wording.Quote(facet.Value)}")
                .ToList();
            expected.Add(limits.Count == 0 ? $"a valid {kind}" : $"a valid {kind} ({string.Join(", ", limits)})");
        }
    }
}
