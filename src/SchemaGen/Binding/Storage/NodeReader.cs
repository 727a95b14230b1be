using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Reads members that are plain values from an element that has a node. No node is made for an attribute or a leaf.
/// </summary>
internal static class NodeReader
{
    public static Presence Read<T>(TypedElement owner, BoundMember member, ValueCodec<T> codec, out T value)
    {
        value = default!;
        if (member.Kind == MemberKind.Attribute)
        {
            if (member.TryFindAttribute(owner.Xml, out var attribute))
                value = Decode(codec, attribute.Value, owner.Xml, owner, member);
            else if (member.Value.Constraint is { } implied)
                value = Decode(codec, member.Value.Default, implied.Prefixes, owner, member);
            else
                return Presence.Absent;
            return Presence.Present;
        }

        if (member.Kind != MemberKind.Element)
        {
            return ReadElement(
                owner.Xml, member, codec, owner.Binding!.DeclarationOf(owner.Xml)?.ValueConstraint, out value);
        }

        if (!member.TryFindFirst(owner, out var child))
            return Presence.Absent;

        var text = child.Text;
        if (text.IsEmpty || member.Value.HasQNames)
            return ReadElement(child.Element, member, codec, member.Value.Constraint, out value);
        value = Decode(codec, text, PrefixBindings.None, owner, member);
        return Presence.Present;
    }

    /// <summary>
    /// Reads an element's own text. The <paramref name="constraint"/> applies only when it is empty (cvc-elt.5.1).
    /// </summary>
    public static Presence ReadElement<T>(
        DomElement element, BoundMember member, ValueCodec<T> codec, ValueConstraint? constraint, out T value)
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

    private static T Decode<T>(
        ValueCodec<T> codec, ReadOnlySpan<byte> text, IPrefixResolver prefixes, TypedElement owner, BoundMember member)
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

    private static DomNode NodeOf(TypedElement owner, BoundMember member)
    {
        if (member.Kind == MemberKind.Attribute)
        {
            return member.TryFindAttribute(owner.Xml, out var attribute)
                ? owner.Xml.AttributeNodes[attribute.Index]
                : owner.Xml;
        }

        return member.TryFindFirst(owner, out var child) ? child.Element : owner.Xml;
    }

    private static Exception Locate(
        Exception failure, BoundValue value, ReadOnlySpan<byte> text, IPrefixResolver prefixes, DomNode node)
    {
        if (failure is not SchemaGenException misspelt)
            return new OverflowException(BindingErrors.Overflow(failure.Message, node.Location, node.Path), failure);
        var fault = value.Explain(text, prefixes) ?? misspelt.Diagnostics[0].Fault;
        return fault.ToException(node.Location, node.Path);
    }
}
