using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Lists;
using SchemaGen.Binding.Storage;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>One member of one element: what a generated property calls. Setting null removes the node.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MemberAccess
{
    private readonly TypedElement _owner;
    private readonly int _index;

    internal MemberAccess(TypedElement owner, int index)
    {
        _owner = owner;
        _index = index;
    }

    private BoundMember Member => _owner.Binding!.Members[_index];

    private ElementStore Store => new(_owner);

    /// <summary>A value that is required, or has a default.</summary>
    public T Get<T>(ValueCodec<T> codec) =>
        Store.Read(_index, codec, out var value) == Presence.Present ? value : throw Member.Missing(_owner);

    /// <summary>An optional value of a reference type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Find<T>(ValueCodec<T> codec)
        where T : class => Store.Read(_index, codec, out var value) == Presence.Present ? value : null;

    /// <summary>An optional value of a value type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? FindStruct<T>(ValueCodec<T> codec)
        where T : struct => Store.Read(_index, codec, out var value) == Presence.Present ? value : null;

    /// <summary>A required element that may be nil.</summary>
    public Nillable<T> GetNillable<T>(ValueCodec<T> codec) => FindNillable(codec) ?? throw Member.Missing(_owner);

    /// <summary>An optional element that may be nil.</summary>
    public Nillable<T>? FindNillable<T>(ValueCodec<T> codec) => Store.Read(_index, codec, out var value) switch
    {
        Presence.Present => new Nillable<T>(value),
        Presence.Nil => Nillable<T>.Nil,
        _ => default(Nillable<T>?),
    };

    /// <summary>A required child that has a class.</summary>
    public T GetChild<T>()
        where T : TypedElement => FindChild<T>() ?? throw Member.Missing(_owner);

    /// <summary>An optional child that has a class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? FindChild<T>()
        where T : TypedElement => Store.FindChild<T>(_index);

    /// <summary>Checks a value and writes it.</summary>
    public void Set<T>(ValueCodec<T> codec, T? value)
    {
        if (value is null)
            Remove();
        else
            Store.Write(Member, codec, value);
    }

    /// <summary>As <see cref="Set"/>, for an optional value of a value type.</summary>
    public void SetStruct<T>(ValueCodec<T> codec, T? value)
        where T : struct
    {
        if (value is { } given)
            Store.Write(Member, codec, given);
        else
            Remove();
    }

    /// <summary>As <see cref="Set"/>, for an element that may be nil.</summary>
    public void SetNillable<T>(ValueCodec<T> codec, Nillable<T>? value)
    {
        if (value is not { } given)
            Remove();
        else if (given.IsNil)
            Store.WriteNil(Member, codec);
        else
            Store.Write(Member, codec, given.Value);
    }

    /// <summary>Puts a child in the member's place, under the member's name. One that has a parent is copied.</summary>
    public void SetChild(TypedElement? value)
    {
        if (value is null)
        {
            Remove();
            return;
        }

        var child = SharedClasses.Reconcile(_owner, value);
        Store.SetChild(Member, child);
    }

    /// <summary>The values of a repeated element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IList<T> Values<T>(ValueCodec<T> codec) => new ValueList<T>(_owner, _index, codec);

    /// <summary>The values of a repeated element that may be nil.</summary>
    public IList<Nillable<T>> Nillables<T>(ValueCodec<T> codec) => new NillableList<T>(_owner, _index, codec);

    /// <summary>The children of a repeated element that has a class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IList<T> Children<T>()
        where T : TypedElement => new ElementList<T>(_owner, _index);

    /// <summary>The ordered list.</summary>
    public IList<T> Items<T>()
        where T : TypedNode => new ItemList<T>(_owner, _index);

    /// <summary>The children that wildcards admit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IList<DomElement> AnyElements() => new WildcardList(_owner, _index);

    /// <summary>The attributes that the wildcard admits.</summary>
    public ICollection<DomAttribute> AnyAttributes() => new WildcardAttributes(_owner);

    /// <summary>Makes the member's own <paramref name="list"/> hold these items and no others.</summary>
    public void Replace<T>(ICollection<T> list, IEnumerable<T>? items)
    {
        bool isItself = items is LiveList<T> same && same.Owner == _owner && same.Member == Member;
        if (Member.Member.IsList && !isItself)
            ((IReplaceable<T>)list).Replace([.. items ?? []]);
    }

    private void Remove() => Store.Remove(Member);
}
