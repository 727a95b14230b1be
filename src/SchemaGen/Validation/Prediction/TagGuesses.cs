using System.Runtime.CompilerServices;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Validation.Prediction;

/// <summary>The last four tags that were new in one state of a content model.</summary>
internal struct TagGuesses
{
    private KnownTag? _first;
    private KnownTag? _second;
    private KnownTag? _third;
    private KnownTag? _fourth;

    /// <summary>The guess whose name the input has at this offset, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly KnownTag? Find(byte[] buffer, int at) =>
        Fits(_first, buffer, at) ? _first : FindAnother(buffer, at);

    /// <summary>The guess that has this name, or null.</summary>
    public readonly KnownTag? Named(NameEntry name)
    {
        if (_first?.Name == name)
            return _first;
        if (_second?.Name == name)
            return _second;
        if (_third?.Name == name)
            return _third;
        return _fourth?.Name == name ? _fourth : null;
    }

    public void Add(KnownTag tag) => (_first, _second, _third, _fourth) = (tag, _first, _second, _third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fits(KnownTag? tag, byte[] buffer, int at) =>
        tag is not null && FastStartTag.IsElement(tag.Name, buffer, at);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly KnownTag? FindAnother(byte[] buffer, int at)
    {
        if (Fits(_second, buffer, at))
            return _second;
        if (Fits(_third, buffer, at))
            return _third;
        return Fits(_fourth, buffer, at) ? _fourth : null;
    }
}
