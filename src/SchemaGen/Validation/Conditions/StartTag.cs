using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Validation.Conditions;

/// <summary>
/// A start tag as the test of a type alternative sees it: no parent, no children, and all attributes untyped.
/// </summary>
/// <param name="Name">The element's.</param>
/// <param name="Attributes">Its own.</param>
/// <param name="Inherited">Those of its ancestors.</param>
/// <param name="Prefixes">Gives the namespace bindings, which few tests need.</param>
internal readonly record struct StartTag(
    NameEntry Name,
    AttributeList Attributes,
    InheritedAttribute[] Inherited,
    Func<IEnumerable<KeyValuePair<string, string>>> Prefixes)
{
    public static StartTag Of(DomElement element, InheritedAttribute[] inherited) =>
        new(element.NameEntry, AttributesOf(element), inherited, element.NamespacesInScope);

    public static AttributeList AttributesOf(DomElement element)
    {
        var attributes = new AttributeList();
        for (var cursor = new AttributeCursor(element); cursor.MoveNext();)
            attributes.Add(cursor.Name, cursor.Value, default);
        return attributes;
    }

    /// <summary>
    /// The first alternative whose test is true; null where the declared type holds. An error makes a test false.
    /// </summary>
    /// <param name="alternatives">At least one.</param>
    /// <param name="tree">Is made on first use, and may be kept for the next tag.</param>
    public TypeAlternative? Select(IReadOnlyList<TypeAlternative> alternatives, ref IConditionTree? tree)
    {
        if (alternatives[0].Condition is not { } first)
            return alternatives[0];

        var needs = ConditionNeeds.None;
        for (int i = 0; i < alternatives.Count; i++)
            needs |= alternatives[i].Condition?.Needs ?? ConditionNeeds.None;

        CopyTo(tree ??= first.NewTree(), needs);
        for (int i = 0; i < alternatives.Count && tree.Limit is null; i++)
        {
            if (alternatives[i].Condition is not { } condition || tree.Holds(condition, out _))
                return alternatives[i];
        }

        return null;
    }

    private void CopyTo(IConditionTree tree, ConditionNeeds needs)
    {
        tree.Clear();
        int node = tree.StartElement(Name);
        if (needs.HasFlag(ConditionNeeds.Prefixes))
        {
            foreach (var (prefix, uri) in Prefixes())
                tree.Namespace(prefix, uri);
        }

        for (int i = 0; i < Attributes.Count; i++)
        {
            if (!Attributes.NameAt(i).IsNamespaceDeclaration)
                tree.Attribute(Attributes.NameAt(i), Attributes.ValueAt(i), null);
        }

        foreach (var attribute in Inherited)
        {
            if (!HasOwn(attribute.Name.Expanded))
                tree.Attribute(attribute.Name, attribute.Value, null);
        }

        tree.EndElement(node, null, isNil: false);
        tree.Focus(node, null);
    }

    private bool HasOwn(ExpandedName name)
    {
        for (int i = 0; i < Attributes.Count; i++)
        {
            if (Attributes.NameAt(i).Expanded == name)
                return true;
        }

        return false;
    }
}
