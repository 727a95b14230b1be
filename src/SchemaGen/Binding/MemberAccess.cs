using System.ComponentModel;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>One member of one element: what a generated property calls. Setting null removes the node.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct MemberAccess
{
    private readonly TypedElement _owner;
    private readonly BoundMember _member;

    internal MemberAccess(TypedElement owner, BoundMember member) => (_owner, _member) = (owner, member);

    /// <summary>A value that is required, or has a default.</summary>
    public T Get<T>(ValueCodec<T> codec) => ValueReader.Read(_owner, _member, codec, out var value) == Presence.Present ? value : throw _member.Missing(_owner);

    /// <summary>An optional value of a reference type.</summary>
    public T? Find<T>(ValueCodec<T> codec)
        where T : class => ValueReader.Read(_owner, _member, codec, out var value) == Presence.Present ? value : null;

    /// <summary>An optional value of a value type.</summary>
    public T? FindStruct<T>(ValueCodec<T> codec)
        where T : struct => ValueReader.Read(_owner, _member, codec, out var value) == Presence.Present ? value : null;

    /// <summary>A required element that may be nil.</summary>
    public Nillable<T> GetNillable<T>(ValueCodec<T> codec) => FindNillable(codec) ?? throw _member.Missing(_owner);

    /// <summary>An optional element that may be nil.</summary>
    public Nillable<T>? FindNillable<T>(ValueCodec<T> codec) => ValueReader.Read(_owner, _member, codec, out var value) switch
    {
        Presence.Present => new Nillable<T>(value),
        Presence.Nil => Nillable<T>.Nil,
        _ => default(Nillable<T>?),
    };

    /// <summary>A required child that has a class.</summary>
    public T GetChild<T>()
        where T : TypedElement => FindChild<T>() ?? throw _member.Missing(_owner);

    /// <summary>An optional child that has a class.</summary>
    public T? FindChild<T>()
        where T : TypedElement => _member.TryFindFirst(_owner, out var child) ? _member.Wrap<T>(child.Element) : null;

    /// <summary>Checks a value and writes it.</summary>
    public void Set<T>(ValueCodec<T> codec, T? value)
    {
        if (value is null)
            Remove();
        else
            ValueWriter.Write(_owner, _member, codec, value);
    }

    /// <summary>As <see cref="Set"/>, for an optional value of a value type.</summary>
    public void SetStruct<T>(ValueCodec<T> codec, T? value)
        where T : struct
    {
        if (value is { } given)
            ValueWriter.Write(_owner, _member, codec, given);
        else
            Remove();
    }

    /// <summary>As <see cref="Set"/>, for an element that may be nil.</summary>
    public void SetNillable<T>(ValueCodec<T> codec, Nillable<T>? value)
    {
        if (value is { } given)
            ValueWriter.WriteElement(_owner, _member, codec, given);
        else
            Remove();
    }

    /// <summary>Puts a child in the member's place, under the member's name. One that has a parent is copied.</summary>
    public void SetChild(TypedElement? value)
    {
        var old = _member.TryFindFirst(_owner, out var child) ? child.Element : null;
        if (value is null)
            Remove();
        else if (value.Xml != old)
            new ContentEditor(_owner).Put(_member, Adoption.Prepare(_owner, _member, value), old);
    }

    /// <summary>The values of a repeated element.</summary>
    public IList<T> Values<T>(ValueCodec<T> codec) => _owner.Cache.Find<ValueList<T>>(_member) ?? _owner.Cache.Keep(new ValueList<T>(_owner, _member, codec));

    /// <summary>The values of a repeated element that may be nil.</summary>
    public IList<Nillable<T>> Nillables<T>(ValueCodec<T> codec) =>
        _owner.Cache.Find<NillableList<T>>(_member) ?? _owner.Cache.Keep(new NillableList<T>(_owner, _member, codec));

    /// <summary>The children of a repeated element that has a class.</summary>
    public IList<T> Children<T>()
        where T : TypedElement => _owner.Cache.Find<ElementList<T>>(_member) ?? _owner.Cache.Keep(new ElementList<T>(_owner, _member));

    /// <summary>The ordered list.</summary>
    public IList<T> Items<T>()
        where T : TypedNode => _owner.Cache.Find<ItemList<T>>(_member) ?? _owner.Cache.Keep(new ItemList<T>(_owner, _member));

    /// <summary>The children that wildcards admit.</summary>
    public IList<DomElement> AnyElements() => _owner.Cache.Find<WildcardList>(_member) ?? _owner.Cache.Keep(new WildcardList(_owner, _member));

    /// <summary>The attributes that the wildcard admits.</summary>
    public ICollection<DomAttribute> AnyAttributes() => new WildcardAttributes(_owner);

    /// <summary>Makes the member's own <paramref name="list"/> hold these items and no others.</summary>
    public void Replace<T>(ICollection<T> list, IEnumerable<T>? items)
    {
        if (!ReferenceEquals(list, items) && _member.Member.IsList)
            ((IReplaceable<T>)list).Replace([.. items ?? []]);
    }

    private void Remove()
    {
        if (_member.Kind == MemberKind.Attribute)
        {
            if (_member.TryFindAttribute(_owner.Xml, out var attribute))
                _owner.Xml.AttributeNodes[attribute.Index].Remove();
        }
        else if (_member.Kind != MemberKind.Element)
        {
            // An element's own value cannot be absent, only nil.
            XsiAttributes.SetNil(_owner.Xml, true, _owner.Binding!.Declaration);
        }
        else if (_member.TryFindFirst(_owner, out var child))
        {
            new ContentEditor(_owner).Remove(child.Element);
        }
    }
}
