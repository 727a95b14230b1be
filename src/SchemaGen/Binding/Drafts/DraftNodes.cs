using SchemaGen.Binding.Content;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Binding.Drafts;

/// <summary>Makes the nodes of a tree of drafts: the same that its setters would have made one by one.</summary>
internal static class DraftNodes
{
    /// <summary>
    /// Gives every object of the draft's tree its element. Readers on several threads may ask at once.
    /// </summary>
    public static void Make(Draft draft)
    {
        var top = draft.Top;
        lock (top)
        {
            if (top.Owner.Backing.Element is not null)
                return;

            // No object learns of its element before the whole tree is there.
            var objects = new List<DomElement>();
            var lists = new Dictionary<DraftList, List<DomNode>>();
            Build(top, objects, lists);
            foreach (var (list, nodes) in lists)
                list.Nodes = nodes;
            foreach (var element in objects)
                element.Wrapper!.Join(element);
        }
    }

    private static void Build(Draft top, List<DomElement> objects, Dictionary<DraftList, List<DomNode>> lists)
    {
        DomElement? parent = null;
        for (var walker = new DraftWalker(top); walker.Read();)
        {
            if (walker.IsEnd)
            {
                parent = parent!.ParentElement;
                continue;
            }

            var element = new DomElement(walker.Name);
            if (walker.Draft is { } draft)
            {
                FillObject(element, draft);
                objects.Add(element);
            }
            else
            {
                FillValue(element, walker, lists);
            }

            if (!walker.Text.IsEmpty)
                ChildEditor.Link(element, new DomText(walker.Text.ToArray()), null);
            if (parent is not null)
                ChildEditor.Link(parent, element, null);
            if (walker.HasChildren)
                parent = element;
        }
    }

    private static void FillObject(DomElement element, Draft draft)
    {
        element.Wrapper = draft.Owner;
        element.HoldsText = draft.Binding.Bound.Layout.IsMixed;
        element.Pins = draft.Pins;
        element.Annotation = draft.Annotation;
        for (var attribute = draft.Entries; attribute.MoveToNextAttribute();)
            AddAttribute(element, draft.AttributeName(attribute.Key), attribute.Text);
    }

    private static void FillValue(DomElement element, DraftWalker walker, Dictionary<DraftList, List<DomNode>> lists)
    {
        var (member, parent, list) = walker.Place;
        if (parent.IsValidated)
            element.Annotation = member.ElementInfo;
        if (walker.IsNil)
            AddAttribute(element, XsiAttributes.NilName, "true"u8);
        if (list is null)
            return;
        if (!lists.TryGetValue(list, out var nodes))
            lists[list] = nodes = [];
        nodes.Add(element);
    }

    private static void AddAttribute(DomElement element, NameEntry name, ReadOnlySpan<byte> value)
    {
        var attribute = new DomAttribute(name, value.ToArray());
        if (name.NamespaceUri.Length > 0)
            attribute.State |= NodeState.OpenPrefix;
        TagEditor.Add(element, attribute);
    }
}
