using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Tree.Namespaces;

/// <summary>
/// Decides, from the root downwards, which prefix each name has and which declarations a tag needs beyond its own.
/// Saving, walking and look-ups all ask here, so they agree; and since nothing is stored in the tree, no edit has to
/// repair its descendants.
/// </summary>
internal sealed class TagScope
{
    private readonly Stack<int> _marks = new();

    public BindingStack Bindings { get; } = new();

    /// <summary>The name of the element that was entered last. The two lists are that element's too.</summary>
    public NameEntry Name { get; private set; } = null!;

    public List<NameEntry> AttributeNames { get; } = [];

    /// <summary>The declarations that must be written beside the attributes.</summary>
    public List<PrefixBinding> Added { get; } = [];

    /// <summary>Whether one of <see cref="Added"/> changes what a prefix meant outside the element.</summary>
    public bool Shadows => Bindings.HidesAny(Added.Count);

    /// <summary>The scope inside an element.</summary>
    public static TagScope At(DomElement element)
    {
        var scope = new TagScope();
        foreach (var outer in element.Ancestors().Reverse())
            scope.Enter(outer);
        scope.Enter(element);
        return scope;
    }

    public static string? Lookup(DomElement element, string prefix)
    {
        // Where all is as it was loaded, the written declarations say everything.
        for (var at = element; at is not null; at = at.ParentElement)
        {
            if (Declared(at, prefix) is { } uri)
                return uri;
            if (at.Table is null || at.Pins is not null || at.Is(NodeState.Moved | NodeState.TagChanged))
                return At(element).Bindings.LookupNamespace(prefix);
        }

        return PrefixBindings.None.LookupNamespace(prefix);
    }

    /// <summary>What an attribute of the element itself declares a prefix to be.</summary>
    public static string? Declared(DomElement element, string prefix)
    {
        for (var cursor = new AttributeCursor(element); cursor.MoveNext();)
        {
            if (cursor.Name.IsNamespaceDeclaration && LooseNames.DeclaredBy(cursor.Name) == prefix)
                return Encoding.UTF8.GetString(cursor.Value);
        }

        return null;
    }

    public void Enter(DomElement element) => Enter(element.NameEntry, element, new AttributeCursor(element));

    /// <summary>
    /// The element is null for one that is only a row. Pins that are given take the place of its own.
    /// </summary>
    public void Enter(NameEntry name, DomElement? element, AttributeCursor attributes, PrefixBinding[]? pins = null)
    {
        _marks.Push(Bindings.Count);
        Added.Clear();
        AttributeNames.Clear();

        // First what is fixed, which the edits keep free of conflicts within one tag;
        // the open prefixes then take what is left.
        for (var cursor = attributes; cursor.MoveNext();)
        {
            AttributeNames.Add(cursor.Name);
            if (cursor.Name.IsNamespaceDeclaration)
                Bindings.Bind(LooseNames.DeclaredBy(cursor.Name), Encoding.UTF8.GetString(cursor.Value));
        }

        foreach (var pin in pins ?? element?.Pins ?? [])
            Require(pin.Prefix, pin.Uri);
        bool isOpen = element?.Is(NodeState.OpenPrefix) == true;
        if (!isOpen)
            Require(name.Prefix, name.NamespaceUri);
        bool hasOpenAttribute = false;
        for (var cursor = attributes; cursor.MoveNext();)
        {
            hasOpenAttribute |= cursor.HasOpenPrefix;
            if (cursor.Name is { HasPrefix: true, IsNamespaceDeclaration: false } && !cursor.HasOpenPrefix)
                Require(cursor.Name.Prefix, cursor.Name.NamespaceUri);
        }

        Name = isOpen ? Choose(name, element, element!.Pins) : name;
        while (hasOpenAttribute && attributes.MoveNext())
        {
            if (attributes.HasOpenPrefix)
                AttributeNames[attributes.Index] = ChooseForAttribute(attributes.Name);
        }
    }

    /// <summary>
    /// Enters a tag that has no node and no declarations, and whose prefixes are all only preferred.
    /// The caller has put its attributes into <see cref="AttributeNames"/>.
    /// </summary>
    public void EnterNew(NameEntry name, PrefixBinding[]? pins)
    {
        _marks.Push(Bindings.Count);
        Added.Clear();
        foreach (var pin in pins ?? [])
            Require(pin.Prefix, pin.Uri);

        if (name.NamespaceUri.Length == 0)
            Require("", "");
        Name = Choose(name, null, pins);
        for (int i = 0; i < AttributeNames.Count; i++)
        {
            if (AttributeNames[i].NamespaceUri.Length > 0)
                AttributeNames[i] = ChooseForAttribute(AttributeNames[i]);
        }
    }

    public void Leave() => Bindings.Count = _marks.Pop();

    /// <summary>
    /// Makes an element the one that was entered last again, after the scope has been in and out of its descendants.
    /// </summary>
    public void Restore(NameEntry name, NameEntry[] attributeNames, PrefixBinding[] added)
    {
        Name = name;
        AttributeNames.Clear();
        AttributeNames.AddRange(attributeNames);
        Added.Clear();
        Added.AddRange(added);
    }

    /// <summary>Adds a declaration to the tag that was entered last, unless the prefix means that already.</summary>
    public void Require(string prefix, string uri)
    {
        if (Bindings.LookupNamespace(prefix) == uri)
            return;
        Bindings.Bind(prefix, uri);
        Added.Add(new PrefixBinding(prefix, uri));
    }

    private static bool IsDefaultFree(DomElement? element, PrefixBinding[]? pins) =>
        (element is null || Declared(element, "") is null) && pins?.Any(pin => pin.Prefix.Length == 0) != true;

    private NameEntry Choose(NameEntry name, DomElement? element, PrefixBinding[]? pins)
    {
        string uri = name.NamespaceUri;
        if (Bindings.LookupNamespace(name.Prefix) == uri)
            return name;

        string? prefix = Bindings.PrefixOf(uri, allowsDefault: true);
        prefix ??= !name.HasPrefix && IsDefaultFree(element, pins) ? "" : Bindings.FreePrefix(uri, name.Prefix);
        Require(prefix, uri);
        return LooseNames.WithPrefix(name, prefix);
    }

    // An attribute cannot use the default namespace.
    private NameEntry ChooseForAttribute(NameEntry name)
    {
        string uri = name.NamespaceUri;
        if (name.HasPrefix && Bindings.LookupNamespace(name.Prefix) == uri)
            return name;

        string prefix = Bindings.PrefixOf(uri, allowsDefault: false) ?? Bindings.FreePrefix(uri, name.Prefix);
        Require(prefix, uri);
        return LooseNames.WithPrefix(name, prefix);
    }
}
