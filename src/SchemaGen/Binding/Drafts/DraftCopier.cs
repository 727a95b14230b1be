using SchemaGen.Schemas.Model;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

/// <summary>Copies a draft with all that is in it, and gives each copy an object of its own.</summary>
internal static class DraftCopier
{
    /// <summary>Null where only the element's node and its place can tell the class of a copy.</summary>
    /// <param name="original">Stays as it is.</param>
    /// <param name="binding">What the copy is to be.</param>
    public static Draft? Copy(Draft original, ElementBinding binding)
    {
        if (CopyAlone(original, binding) is not { } top)
            return null;

        var pending = new Stack<Draft>();
        var copy = top;
        do
        {
            foreach (ref object? item in copy.Items)
            {
                if (item is null)
                    continue;
                item = CopyItem(item, copy!, pending);
                if (item is null)
                    return null;
            }
        }
        while (pending.TryPop(out copy));

        if (original.Parent is { } parent)
            top.Pins = DraftPins.ToLeave(original, parent, static outer => ScopeIn(outer).Bindings);
        return top;
    }

    private static object? CopyItem(object item, Draft parent, Stack<Draft> pending)
    {
        if (item is Draft child)
        {
            var copy = CopyAlone(child, child.Binding);
            if (copy is not null)
            {
                copy.Parent = parent;
                pending.Push(copy);
            }

            return copy;
        }

        if (item is not DraftList list)
            return item;

        var copies = new DraftList();
        foreach (object each in list)
        {
            if (CopyItem(each, parent, pending) is not { } copy)
                return null;
            copies.Add(copy);
        }

        return copies;
    }

    private static Draft? CopyAlone(Draft original, ElementBinding binding)
    {
        if (binding.Type is SimpleTypeDefinition
            && binding.Declaration is { } declaration
            && declaration.Type != binding.Type)
        {
            return null;
        }

        var owner = binding.NewInstance();
        if (!original.Owner.GetType().IsInstanceOfType(owner))
            return null;

        var copy = original.CopyFor(owner);
        owner.UseDraft(copy, binding);
        return copy;
    }

    private static TagScope ScopeIn(Draft draft)
    {
        var path = new Stack<Draft>();
        for (var each = draft; each is not null; each = each.Parent)
            path.Push(each);

        var scope = new TagScope();
        foreach (var each in path)
            DraftWalker.Enter(scope, each);
        return scope;
    }
}
