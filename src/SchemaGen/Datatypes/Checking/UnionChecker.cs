using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Checks union types. The first member that accepts a text gives it its value and its whitespace
/// rule (Datatypes 2.5.1.3).
/// </summary>
internal sealed class UnionChecker : ValueChecker
{
    private readonly ValueChecker[] _members;

    public UnionChecker(Datatype type)
        : base(type)
    {
        _members = new ValueChecker[type.IsTooLarge ? 0 : type.MemberTypes.Count];
        for (int i = 0; i < _members.Length; i++)
            _members[i] = type.MemberTypes[i].Checker;
    }

    public override ValueChecker? Resolve(ReadOnlySpan<byte> raw, IPrefixResolver prefixes) =>
        ResolveMember(raw, prefixes) is { } judge
            && (!HasTextFacets || CheckOwnFacets(judge, raw, prefixes) == Breach.None)
            ? judge
            : null;

    /// <summary>As <see cref="Resolve"/>, but without the union's own facets.</summary>
    public ValueChecker? ResolveMember(ReadOnlySpan<byte> raw, IPrefixResolver prefixes)
    {
        foreach (var member in _members)
        {
            if (member.Resolve(raw, prefixes) is { } judge)
                return judge;
        }

        return null;
    }

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes) =>
        ResolveMember(text, prefixes) is not { } judge ? Breach.Member
            : HasTextFacets ? CheckOwnFacets(judge, text, prefixes)
            : Breach.None;

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key) =>
        ResolveMember(text, prefixes)?.AppendKey(text, prefixes, key);

    private Breach CheckOwnFacets(ValueChecker judge, ReadOnlySpan<byte> raw, IPrefixResolver prefixes)
    {
        using var scratch = Scratch.Borrow();
        WhitespaceText.Append(raw, judge.Whitespace, scratch.Buffer);
        return CheckTextFacets(judge, scratch.Buffer.Span, prefixes);
    }
}
