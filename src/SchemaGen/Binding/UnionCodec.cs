using System.Collections;
using System.ComponentModel;
using System.Text;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>What a generated union struct holds: which member, and its value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct UnionValue
{
    internal UnionValue(int member, object value)
    {
        Member = member;
        Value = value;
    }

    /// <summary>The member's place in the union.</summary>
    public int Member { get; }

    internal object? Value { get; }

    /// <summary>The value if it is that member's; otherwise null.</summary>
    public object? Of(int member) => member == Member ? Value : null;

    /// <summary>True for the same member and an equal value; lists and bytes are compared by their items.</summary>
    public bool Equals(UnionValue other) =>
        Member == other.Member && (Value is IEnumerable items and not string && other.Value is IEnumerable others
            ? items.Cast<object>().SequenceEqual(others.Cast<object>())
            : Equals(Value, other.Value));

    /// <inheritdoc/>
    public override int GetHashCode() => Value is IEnumerable and not string ? Member : Value?.GetHashCode() ?? 0;
}

/// <summary>The codec of a generated union struct.</summary>
/// <param name="union">The union type.</param>
/// <param name="wrap">Makes the struct.</param>
/// <param name="unwrap">Opens it.</param>
/// <param name="members">The codecs of the member types, in order.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionCodec<T>(
    ElementBinding union, Func<UnionValue, T> wrap, Func<T, UnionValue> unwrap, params ValueCodec[] members)
        : ValueCodec<T>
{
    private readonly SimpleTypeDefinition _type = (SimpleTypeDefinition)union.Type;

    /// <summary>
    /// Makes a value of one member. Text takes the first member that accepts it, as it would in a document.
    /// </summary>
    public T Create(int member, object value) =>
        value is string text && _type.Datatype.MatchMember(Encoding.UTF8.GetBytes(text), PrefixBindings.None) >= 0
            ? Read(Encoding.UTF8.GetBytes(text), _type, PrefixBindings.None)
            : wrap(new UnionValue(member, value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>The text of a value; empty for the struct's default.</summary>
    public string Spell(T value) => unwrap(value).Value is null ? "" : Write(value, _type, null);

    /// <summary>Reads what <see cref="Spell"/> writes. The first member that accepts the text takes it.</summary>
    public bool TryParse(string text, out T? value)
    {
        // Outside a document a qualified name is written {namespace}local.
        ExpandedName name = text;
        int nameMember = Array.IndexOf(members, QNameCodec.Instance);
        if (nameMember >= 0 && name.NamespaceUri.Length > 0 && XmlNames.IsNCName(name.LocalName))
        {
            value = wrap(new UnionValue(nameMember, name));
            return true;
        }

        try
        {
            value = Read(Encoding.UTF8.GetBytes(text), _type, PrefixBindings.None);
            return true;
        }
        catch (Exception failure) when (failure is SchemaGenException or OverflowException)
        {
            value = default;
            return false;
        }
    }

    internal override T Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes)
    {
        int member = _type.Datatype.MatchMember(text, prefixes);
        return member >= 0
            ? wrap(new UnionValue(member, members[member].ReadBoxed(text, _type.MemberTypes[member], prefixes)))
            : throw _type.Datatype.Explain(text, prefixes, out _)!.ToException();
    }

    internal override string Write(T value, SimpleTypeDefinition type, DomElement? scope)
    {
        if (unwrap(value) is not { Value: { } inner, Member: int member })
            throw BindingErrors.EmptyUnion(_type.DisplayName).ToException();

        // The member's own facets must hold, or the text would be read back as another member's.
        var own = _type.MemberTypes[member];
        string text = Respelling.FitMember(
            Respelling.Fit(members[member].WriteBoxed(inner, own, scope), own.Datatype), _type.Datatype, member);
        return inner is not string
            && scope is not null
            && own.Datatype.Explain(Encoding.UTF8.GetBytes(text), scope, out _) is { } fault
            ? throw fault.ToException()
            : text;
    }
}
