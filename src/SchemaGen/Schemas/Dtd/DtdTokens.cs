using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Dtd;

/// <summary>
/// The syntax of a DTD's attribute types other than CDATA (XML 3.3.1). They look like their XML Schema namesakes, but
/// only spaces part their tokens, and without namespaces a name may hold colons.
/// </summary>
internal sealed class DtdTokens(Datatype type)
{
    private readonly BuiltInKind _kind = type.ItemType?.Kind ?? type.Kind;
    private readonly ByteStringIndex? _choices =
        IndexOf([.. type.Facets.Where(facet => facet.Kind == FacetKind.Enumeration)]);

    /// <summary>Takes the next token off the text; empty at the end.</summary>
    public static ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty && text[0] == ' ')
            text = text.Slice(1);
        var token = text.IndexOf((byte)' ') is >= 0 and int end ? text.Slice(0, end) : text;
        text = text.Slice(token.Length);
        return token;
    }

    public static bool AreSame(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        while (true)
        {
            var token = Next(ref left);
            if (!token.SequenceEqual(Next(ref right)))
                return false;
            if (token.IsEmpty)
                return true;
        }
    }

    public bool Accepts(ReadOnlySpan<byte> value, bool allowColons)
    {
        int count = 0;
        for (var token = Next(ref value); !token.IsEmpty; token = Next(ref value), count++)
        {
            if (!IsToken(token, allowColons))
                return false;
        }

        return count == 1 || (count > 1 && type.ItemType is not null);
    }

    /// <summary>Null for a good value.</summary>
    public Fault? Explain(ReadOnlySpan<byte> value, string attribute, bool allowColons)
    {
        if (Accepts(value, allowColons))
            return null;
        if (_choices is not null)
        {
            return DtdValidityErrors.NotListed(
                Encoding.UTF8.GetString(value), attribute, [.. type.Facets.Select(facet => facet.Value)]);
        }

        return DtdValidityErrors.NotTokens(
            value,
            attribute,
            type.DisplayName,
            _kind == BuiltInKind.NmToken,
            type.ItemType is not null,
            Accepts(value, allowColons: true));
    }

    public void VisitReferences(ReadOnlySpan<byte> value, IReferenceSink sink)
    {
        for (var token = Next(ref value); !token.IsEmpty; token = Next(ref value))
            sink.OnReference(_kind, token);
    }

    private static ByteStringIndex? IndexOf(Facet[] choices)
    {
        if (choices.Length == 0)
            return null;

        var index = new ByteStringIndex(choices.Length);
        foreach (var choice in choices)
            index.Add(Encoding.UTF8.GetBytes(choice.Value), 0);
        return index;
    }

    private bool IsToken(ReadOnlySpan<byte> token, bool allowColons) => _choices is not null ? _choices.Find(token) >= 0
        : _kind == BuiltInKind.NmToken ? XmlNames.IsNmToken(token)
        : allowColons ? XmlNames.IsName(token) : XmlNames.IsNCName(token);
}
