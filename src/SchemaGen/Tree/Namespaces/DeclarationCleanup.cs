using SchemaGen.Parsing;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Tree.Namespaces;

/// <summary>Puts the declarations of a whole subtree where they serve best.</summary>
internal static class DeclarationCleanup
{
    /// <summary>
    /// Adds to the tag of <paramref name="top"/>, which the scope has just entered, each prefix that is free there and
    /// that more than one element below it would otherwise declare.
    /// </summary>
    public static void Hoist(DomElement top, TagScope scope)
    {
        var shared = new SharedPrefixes();
        PrefixBinding[] own = [.. scope.Added];
        var attributeNames = scope.AttributeNames.ToArray();
        var name = scope.Name;
        foreach (var _ in Descend(top, scope))
            shared.Count(scope);

        scope.Restore(name, attributeNames, own);
        shared.DeclareOn(scope);
    }

    public static void Reconcile(DomElement top)
    {
        var scope = TagScope.At(top);
        Hoist(top, scope);
        Settle(top, scope);
        foreach (var element in Descend(top, scope))
            Settle(element, scope);
    }

    public static int RemoveRedundant(DomElement top)
    {
        var scope = top.ParentElement is { } parent ? TagScope.At(parent).Bindings : new BindingStack();
        var marks = new Stack<int>();
        var redundant = new List<DomAttribute>();
        for (var walker = new TreeWalker(top); walker.Read();)
        {
            if (walker.TokenKind == XmlTokenKind.EndElement)
                scope.Count = marks.Pop();
            if (walker.TokenKind != XmlTokenKind.StartElement)
                continue;

            marks.Push(scope.Count);
            var attributes = walker.Attributes;
            for (int i = 0; i < attributes.Count; i++)
            {
                if (!attributes.NameAt(i).IsNamespaceDeclaration)
                    continue;
                var prefix = LooseNames.DeclaredBy(attributes.NameAt(i));
                var uri = System.Text.Encoding.UTF8.GetString(attributes.ValueAt(i));
                if (scope.LookupNamespace(prefix) == uri
                    && !attributes.IsDefaultedAt(i)
                    && i < walker.Element!.AttributeNodes.Length)
                {
                    redundant.Add(walker.Element.AttributeNodes[i]);
                }

                scope.Bind(prefix, uri);
            }
        }

        redundant.ForEach(declaration => declaration.Remove());
        return redundant.Count;
    }

    /// <summary>
    /// Gives each element below the top right after the scope has entered it, and leaves the scope at the top.
    /// </summary>
    private static IEnumerable<DomElement> Descend(DomElement top, TagScope scope)
    {
        var open = top;
        foreach (var element in top.Descendants())
        {
            for (; open != element.Parent; open = open.ParentElement!)
                scope.Leave();
            scope.Enter(open = element);
            yield return element;
        }

        for (; open != top; open = open.ParentElement!)
            scope.Leave();
    }

    private static void Settle(DomElement element, TagScope scope)
    {
        (element.NameEntry, element.State) = (scope.Name, element.State & ~NodeState.OpenPrefix);
        var attributes = element.MadeAttributes ?? [];
        for (int i = 0; i < attributes.Length; i++)
        {
            (attributes[i].NameEntry, attributes[i].State) =
                (scope.AttributeNames[i], attributes[i].State & ~NodeState.OpenPrefix);
        }

        foreach (var binding in scope.Added)
            TagEditor.Declare(element, binding.Prefix, binding.Uri);
    }
}
