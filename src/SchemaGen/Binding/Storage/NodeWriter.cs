using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Sets the members of an element that has a node.
/// A value that the schema does not allow is refused before anything changes.
/// </summary>
internal static class NodeWriter
{
    public static void Write<T>(TypedElement owner, BoundMember member, ValueCodec<T> codec, T value)
    {
        var xml = owner.Xml;
        if (member.Kind == MemberKind.Element)
        {
            WriteElement(owner, member, codec, new Nillable<T>(value));
        }
        else if (member.Kind == MemberKind.Attribute)
        {
            if (member.MeansAbsence(codec, value))
            {
                xml.RemoveAttribute(member.AttributeName.Expanded);
                return;
            }

            member.DemandAllowed(owner);
            string text = Spell(owner, member, codec, value, xml, member.Use!.ValueConstraint);
            if (member.TryFindAttribute(xml, out var attribute))
                xml.AttributeNodes[attribute.Index].Value = text;
            else
                xml.SetAttribute(member.AttributeName, Tree.Editing.CheckedContent.Text(text));
        }
        else
        {
            xml.Value = Spell(owner, member, codec, value, xml, OwnConstraint(owner));
            XsiAttributes.SetNil(xml, false, null);
        }
    }

    public static void WriteElement<T>(TypedElement owner, BoundMember member, ValueCodec<T> codec, Nillable<T> value)
    {
        if (member.TryFindFirst(owner, out var child))
            Fill(owner, member, codec, value, child.Element);
        else
            new ContentEditor(owner).Add(member, NewElement(owner, member, codec, value), null);
    }

    public static DomElement NewElement<T>(
        TypedElement owner, BoundMember member, ValueCodec<T> codec, Nillable<T> value)
    {
        member.DemandAllowed(owner);
        var element = new DomElement(member.ElementName);
        Fill(owner, member, codec, value, element);
        return element;
    }

    public static void Fill<T>(
        TypedElement owner, BoundMember member, ValueCodec<T> codec, Nillable<T> value, DomElement element)
    {
        var constraint = member.HasSeveralConstraints ? null : member.Value.Constraint;
        if (!value.IsNil)
            element.Value = Spell(owner, member, codec, value.Value, element, constraint);

        var nillable = Array.Find(member.Declarations, declaration => declaration.IsNillable);
        XsiAttributes.SetNil(element, value.IsNil, nillable ?? member.Declarations[0]);
    }

    public static void SetChild(TypedElement owner, BoundMember member, TypedElement child)
    {
        var old = member.TryFindFirst(owner, out var found) ? found.Element : null;
        if (child.Xml != old)
            new ContentEditor(owner).Put(member, ChildFitting.Prepare(owner, member, child), old);
    }

    public static void Remove(TypedElement owner, BoundMember member)
    {
        if (member.Kind == MemberKind.Attribute)
        {
            if (member.TryFindAttribute(owner.Xml, out var attribute))
                owner.Xml.AttributeNodes[attribute.Index].Remove();
        }
        else if (member.Kind != MemberKind.Element)
        {
            // An element's own value cannot be absent, only nil.
            XsiAttributes.SetNil(owner.Xml, true, owner.Binding!.Declaration);
        }
        else if (member.TryFindFirst(owner, out var child))
        {
            new ContentEditor(owner).Remove(child.Element);
        }
    }

    // One class serves all places of a local name.
    // Where those differ, or its place is not known yet, validation is left to judge.
    private static ValueConstraint? OwnConstraint(TypedElement element)
    {
        if (element.Binding!.Declaration is not { ValueConstraint: { } constraint } declaration)
            return null;
        bool isCertain = declaration.IsGlobal
            || (element.Xml.ParentElement?.Wrapper is TypedElement { Binding: { } parent }
            && Array.Exists(
                parent.Members, member => member.Declarations.Contains(declaration) && !member.HasSeveralConstraints));
        return isCertain ? constraint : null;
    }

    private static string Spell<T>(
        TypedElement owner,
        BoundMember member,
        ValueCodec<T> codec,
        T value,
        DomElement target,
        ValueConstraint? constraint)
    {
        try
        {
            string name = member.Kind is MemberKind.Element or MemberKind.Attribute ? member.XmlName : target.LocalName;
            return member.Value.Spell(codec, value, target, constraint, name);
        }
        catch (SchemaGenException refused)
        {
            string path = member.Kind switch
            {
                MemberKind.Attribute => $"{target.Path}/@{member.XmlName}",
                MemberKind.Element when target.Parent is null => $"{owner.Xml.Path}/{member.XmlName}",
                _ => target.Path,
            };
            throw refused.Diagnostics[0].Fault.ToException((target.Parent is null ? owner.Xml : target).Location, path);
        }
    }
}
