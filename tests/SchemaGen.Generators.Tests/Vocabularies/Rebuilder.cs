using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>Makes a new document from an old one through constructors, typed getters and typed setters. Only wildcard content is copied as nodes.</summary>
internal static class Rebuilder
{
    public static TypedElement Rebuild(TypedElement source)
    {
        if (source is UntypedElement)
            return new UntypedElement(source.Xml.Clone());

        var copy = (TypedElement)Activator.CreateInstance(source.GetType());

        // The class of a type that xsi:type chose does not say which of several names the element has.
        if (source.Binding.Type != source.Binding.Declaration?.Type)
            copy.Named(source.Xml.Name);
        var layout = source.Binding.Bound.Layout;
        var members = TypedMember.Of(source).ToList();
        bool hasItems = members.Exists(each => each.Member.Kind == MemberKind.Items);
        foreach (var each in InHardestOrder(source, members))
        {
            bool isCovered = each.Member.Kind switch
            {
                MemberKind.Attribute => !source.Binding.Members[each.Member.Index].TryFindAttribute(source.Xml, out var given) || given.IsDefaulted,
                MemberKind.AnyAttributes => false,
                MemberKind.Text => hasItems || !layout.IsMixed,
                _ => source.IsNil || layout.Ordered.Contains(each.Member),
            };
            foreach (object value in isCovered ? [] : each.All(source))
                each.Put(copy, value switch { TypedElement child => Rebuild(child), TextRun run => new TextRun(run.Text), _ => value });
        }

        if (source.IsNil)
            copy.IsNil = true;
        return copy;
    }

    // Backwards, so that each child has to find its place; but as in the document where the schema leaves the order open.
    private static IEnumerable<TypedMember> InHardestOrder(TypedElement source, List<TypedMember> members)
    {
        var type = source.Binding.Bound;
        if (!type.IsIrregular && type.Layout.Content.Leaves.All(leaf => leaf.Parent?.Compositor != Compositor.All))
            return Enumerable.Reverse(members);

        var editor = new ContentEditor(source);
        var order = source.Xml.Elements().Select(editor.MemberOf).ToList();
        return members.OrderBy(each => order.FindIndex(member => member == each.Member || (each.Member.Kind == MemberKind.Items && type.Layout.Ordered.Contains(member))));
    }
}
