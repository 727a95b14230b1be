using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Editing;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Values;

/// <summary>The value of one member in one type: how it is read, and what a new one must satisfy.</summary>
internal sealed class BoundValue
{
    private readonly SimpleTypeDefinition _actual;
    private readonly RuleSet _rules;
    private readonly int? _fractionDigits;

    /// <param name="declared">The type that the property was generated for.</param>
    /// <param name="actual">The type here, which a restriction may have narrowed.</param>
    /// <param name="constraint">The default or fixed value.</param>
    /// <param name="rules">The set's.</param>
    public BoundValue(
        SimpleTypeDefinition declared, SimpleTypeDefinition actual, ValueConstraint? constraint, RuleSet rules)
    {
        _actual = actual;
        Constraint = constraint;
        _rules = rules;
        Default = constraint is null ? null : Encoding.UTF8.GetBytes(constraint.Text);
        HasQNames = declared.Datatype.HasQNames || actual.Datatype.HasQNames;
        _fractionDigits = actual.Datatype.Effective.FractionDigits?.Count;

        // The numbers of an enum are those of the declared type; whitespace follows the actual one.
        bool isAtomic = declared.Variety == DatatypeVariety.Atomic && actual.Variety == DatatypeVariety.Atomic;
        CodecType = isAtomic && declared.Datatype.Effective.Enumeration is null ? actual : declared;
    }

    public SimpleTypeDefinition CodecType { get; }

    public ValueConstraint? Constraint { get; }

    public byte[]? Default { get; }

    public bool HasQNames { get; }

    private ValueRule Rule => field ??= _rules.RuleOf(_actual).Value!;

    /// <summary>
    /// False for a value that only its node can give: one with prefixes, or a bad one, whose error needs a place.
    /// </summary>
    public bool TryRead<T>(ValueCodec<T> codec, ReadOnlySpan<byte> text, out T value)
    {
        try
        {
            if (!HasQNames)
            {
                value = codec.Read(text, CodecType, PrefixBindings.None);
                return true;
            }
        }
        catch (Exception failure) when (failure is SchemaGenException or OverflowException)
        {
            // The node's reader meets it again.
        }

        value = default!;
        return false;
    }

    /// <summary>
    /// As <see cref="Spell"/>, for a type without QNames. Most values are written into the <paramref name="room"/>, and
    /// judged by the generated check. False for a value that is refused.
    /// </summary>
    public bool TrySpell<T>(
        ValueCodec<T> codec, T value, ValueConstraint? constraint, Span<byte> room, out ReadOnlySpan<byte> text)
    {
        if (constraint is not { IsFixed: true } && codec.TryWrite(value, CodecType, room, out int length))
        {
            text = room.Slice(0, length);
            if (_fractionDigits is { } most)
                text = text.Slice(0, length - Respelling.SurplusZeros(text, most));
            if (Rule.Accepts(text, PrefixBindings.None))
                return true;
        }

        byte[]? respelled = SpellOrNull(codec, value, constraint);
        text = respelled;
        return respelled is not null;
    }

    /// <summary>
    /// The text of a value that the schema allows at <paramref name="target"/>, which gets any prefixes that it needs.
    /// </summary>
    /// <exception cref="SchemaGenException">
    /// It is not allowed. The exception has no place, and the target is unchanged.
    /// </exception>
    public string Spell<T>(ValueCodec<T> codec, T value, DomElement target, ValueConstraint? constraint, string name)
    {
        var scope = HasQNames ? new DomElement("scratch") : target;
        string text = Respelling.Fit(codec.Write(value, CodecType, scope), _actual.Datatype);

        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        if (Explain(utf8, scope) is { } fault)
            throw fault.ToException();
        if (constraint is { IsFixed: true } && !IsSame(utf8, scope, constraint))
            throw ValidityErrors.NotFixedValue(utf8, constraint.Text, name, "cvc-au").ToException();
        return HasQNames ? codec.Write(value, CodecType, target) : text;
    }

    /// <summary>Why the validator would refuse a text; null if it would not.</summary>
    public Fault? Explain(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (Rule.Tokens is { } tokens)
            return tokens.Explain(text, _actual.DisplayName, allowColons: false);
        return Rule.Accepts(text, prefixes) ? null : _actual.Datatype.Explain(text, prefixes, out _);
    }

    private byte[]? SpellOrNull<T>(ValueCodec<T> codec, T value, ValueConstraint? constraint)
    {
        try
        {
            return CheckedContent.Text(Spell(codec, value, new DomElement("scratch"), constraint, "scratch"));
        }
        catch (SchemaGenException)
        {
            return null;
        }
    }

    private bool IsSame(byte[] text, IPrefixResolver prefixes, ValueConstraint constraint) =>
        Key(text, prefixes).SequenceEqual(Key(Encoding.UTF8.GetBytes(constraint.Text), constraint.Prefixes));

    private ReadOnlySpan<byte> Key(byte[] text, IPrefixResolver prefixes)
    {
        var key = new ByteBuffer();
        _actual.Datatype.TryAppendKey(text, prefixes, key);
        return key.Span;
    }
}
