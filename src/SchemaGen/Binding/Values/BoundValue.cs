using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Values;

/// <summary>The value of one member in one type: how it is read, and what a new one must satisfy.</summary>
internal sealed class BoundValue
{
    private readonly SimpleTypeDefinition _actual;
    private readonly RuleSet _rules;

    /// <param name="declared">The type that the property was generated for.</param>
    /// <param name="actual">The type here, which a restriction may have narrowed.</param>
    /// <param name="constraint">The default or fixed value.</param>
    /// <param name="rules">The set's.</param>
    public BoundValue(SimpleTypeDefinition declared, SimpleTypeDefinition actual, ValueConstraint? constraint, RuleSet rules)
    {
        (_actual, Constraint, _rules) = (actual, constraint, rules);
        Default = constraint is null ? null : Encoding.UTF8.GetBytes(constraint.Text);
        HasQNames = declared.Datatype.HasQNames || actual.Datatype.HasQNames;

        // The numbers of an enum are those of the declared type; whitespace follows the actual one.
        bool isPlain = declared.Variety == DatatypeVariety.Atomic && actual.Variety == DatatypeVariety.Atomic && declared.Datatype.Effective.Enumeration is null;
        CodecType = isPlain ? actual : declared;
    }

    public SimpleTypeDefinition CodecType { get; }

    public ValueConstraint? Constraint { get; }

    public byte[]? Default { get; }

    public bool HasQNames { get; }

    /// <summary>The text of a value that the schema allows at <paramref name="target"/>, which gets any prefixes that it needs.</summary>
    /// <exception cref="SchemaGenException">It is not allowed. The exception has no place, and the target is unchanged.</exception>
    public string Spell<T>(ValueCodec<T> codec, T value, DomElement target, ValueConstraint? constraint, string name)
    {
        var scope = HasQNames ? new DomElement("scratch") : target;
        string text = Respelling.Fit(codec.Write(value, CodecType, scope), _actual.Datatype);

        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        if (Explain(utf8, scope) is { } fault)
            throw fault.ToException();
        if (constraint is { IsFixed: true } && !Key(utf8, scope).SequenceEqual(Key(Encoding.UTF8.GetBytes(constraint.Text), constraint.Prefixes)))
            throw ValidityErrors.NotFixedValue(utf8, constraint.Text, name, "cvc-au").ToException();
        return HasQNames ? codec.Write(value, CodecType, target) : text;
    }

    /// <summary>Why the validator would refuse a text; null if it would not.</summary>
    public Fault? Explain(ReadOnlySpan<byte> text, IPrefixResolver prefixes) => _rules.RuleOf(_actual).Value!.Tokens is { } tokens
        ? tokens.Explain(text, _actual.DisplayName, allowColons: false)
        : _actual.Datatype.Accepts(text, prefixes) ? null : _actual.Datatype.Explain(text, prefixes, out _);

    private ReadOnlySpan<byte> Key(byte[] text, IPrefixResolver prefixes)
    {
        var key = new ByteBuffer();
        _actual.Datatype.TryAppendKey(text, prefixes, key);
        return key.Span;
    }
}
