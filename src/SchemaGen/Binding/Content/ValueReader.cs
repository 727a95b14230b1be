using System.Runtime.CompilerServices;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Binding.Content;

internal enum Presence
{
    Absent,
    Nil,
    Present,
}

/// <summary>Reads members that are plain values. No node is made for an attribute or a leaf.</summary>
internal static class ValueReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Presence Read<T>(TypedElement owner, int index, ValueCodec<T> codec, out T value)
    {
        if (!owner.Backing.Lacks(index))
            return Search(owner, index, codec, out value);
        value = default!;
        return Presence.Absent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Presence Search<T>(TypedElement owner, int index, ValueCodec<T> codec, out T value)
    {
        var member = owner.Binding!.Members[index];
        var answer = RowMembers.FindText(owner, member, out var text);
        if (answer == RowAnswer.Absent)
        {
            value = default!;
            return Presence.Absent;
        }

        return answer == RowAnswer.Found && TryDecode(codec, text, member.Value, out value) ? Presence.Present : ReadNodes(owner, member, codec, out value);
    }

    /// <summary>False for a value that only its node can give: one with prefixes, or a bad one, whose error needs a place.</summary>
    public static bool TryDecode<T>(ValueCodec<T> codec, ReadOnlySpan<byte> text, BoundValue bound, out T value)
    {
        try
        {
            if (!bound.HasQNames)
            {
                value = codec.Read(text, bound.CodecType, PrefixBindings.None);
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

    private static Presence ReadNodes<T>(TypedElement owner, BoundMember member, ValueCodec<T> codec, out T value)
    {
        value = default!;
        if (member.Kind == MemberKind.Attribute)
        {
            bool isGiven = member.TryFindAttribute(owner.Xml, out var attribute);
            if (!isGiven && member.Value.Default is null)
                return Presence.Absent;
            value = isGiven ? Decode(codec, attribute.Value, owner.Xml, owner, member) : Decode(codec, member.Value.Default, member.Value.Constraint!.Prefixes, owner, member);
            return Presence.Present;
        }

        if (member.Kind != MemberKind.Element)
            return ReadElement(owner.Xml, member, codec, owner.Binding!.DeclarationOf(owner.Xml)?.ValueConstraint, out value);
        if (!member.TryFindFirst(owner, out var child))
            return Presence.Absent;

        var text = child.Text;
        if (text.IsEmpty || member.Value.HasQNames)
            return ReadElement(child.Element, member, codec, member.Value.Constraint, out value);
        value = Decode(codec, text, PrefixBindings.None, owner, member);
        return Presence.Present;
    }

    /// <summary>Reads an element's own text. The <paramref name="constraint"/> applies only when it is empty (cvc-elt.5.1).</summary>
    public static Presence ReadElement<T>(DomElement element, BoundMember member, ValueCodec<T> codec, ValueConstraint? constraint, out T value)
    {
        var text = element.Text;
        if (text.IsEmpty && member.Kind != MemberKind.Text && XsiAttributes.IsNil(new AttributeCursor(element)))
        {
            value = default!;
            return Presence.Nil;
        }

        IPrefixResolver prefixes = element;
        if (text.IsEmpty && member.HasSeveralConstraints && element.Annotation is ElementSchemaInfo info)
            constraint = info.Declaration?.ValueConstraint;
        if (text.IsEmpty && constraint is not null && element.FirstElement is null)
        {
            text = System.Text.Encoding.UTF8.GetBytes(constraint.Text);
            prefixes = constraint.Prefixes;
        }

        try
        {
            value = codec.Read(text, member.Value.CodecType, prefixes);
            return Presence.Present;
        }
        catch (Exception failure) when (failure is SchemaGenException or OverflowException)
        {
            throw Locate(failure, member.Value, text, prefixes, element);
        }
    }

    private static T Decode<T>(ValueCodec<T> codec, ReadOnlySpan<byte> text, IPrefixResolver prefixes, TypedElement owner, BoundMember member)
    {
        try
        {
            return codec.Read(text, member.Value.CodecType, prefixes);
        }
        catch (Exception failure) when (failure is SchemaGenException or OverflowException)
        {
            throw Locate(failure, member.Value, text, prefixes, NodeOf(owner, member));
        }
    }

    private static DomNode NodeOf(TypedElement owner, BoundMember member) => member.Kind == MemberKind.Attribute
        ? member.TryFindAttribute(owner.Xml, out var attribute) ? owner.Xml.AttributeNodes[attribute.Index] : owner.Xml
        : member.TryFindFirst(owner, out var child) ? child.Element : owner.Xml;

    private static Exception Locate(Exception failure, BoundValue value, ReadOnlySpan<byte> text, IPrefixResolver prefixes, DomNode node) =>
        failure is SchemaGenException misspelt
            ? (value.Explain(text, prefixes) ?? misspelt.Diagnostics[0].Fault).ToException(node.Location, node.Path)
            : new OverflowException(BindingErrors.Overflow(failure.Message, node.Location, node.Path), failure);
}
