using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Checks string and all that derives from it, anyURI and anySimpleType: the types whose value is the text itself.
/// </summary>
internal sealed class StringChecker(Datatype type) : ValueChecker(type, SeesInnerWhitespace(type))
{
    private readonly BuiltInKind _kind = type.Kind == BuiltInKind.AnyAtomicType ? BuiltInKind.AnySimpleType : type.Kind;
    private readonly int _shortest = type.Effective.Shortest;
    private readonly int _longest = type.Effective.Longest;

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        bool isSpeltRight = _kind switch
        {
            BuiltInKind.AnyUri => Type.Is11 || UriText.IsValid(text),
            <= BuiltInKind.Token => true,
            BuiltInKind.Language => NameText.IsLanguage(text),
            BuiltInKind.NmToken => NameText.IsNmToken(text),
            _ => NameText.IsName(text, allowColon: _kind == BuiltInKind.Name),
        };
        return !isSpeltRight ? Breach.Spelling
            : CheckedUtf8.CountIsWithin(text, _shortest, _longest) ? Breach.None
            : Breach.Length;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        key.Append((byte)(_kind == BuiltInKind.AnyUri ? BuiltInKind.AnyUri : BuiltInKind.String));
        WhitespaceText.Append(text, Whitespace, key);
        key.Append(KeyParts.End);
    }

    // Replacing whitespace keeps the length; collapsing it does not.
    private static bool SeesInnerWhitespace(Datatype type)
    {
        var facets = type.Effective;
        bool countsLength = facets.Shortest > 1 || facets.Longest < int.MaxValue;
        return type.Kind <= BuiltInKind.Token
            && (facets.PatternSteps.Length > 0 || (countsLength && type.Whitespace == WhitespaceRule.Collapse));
    }
}
