using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree.Editing;

/// <summary>
/// Changes an element's name and attributes. It keeps one rule, on which <see cref="TagScope"/> relies:
/// within one tag, the declarations, the pins and the names with fixed prefixes never give a prefix two meanings.
/// </summary>
internal static class TagEditor
{
    public static void Rename(DomElement element, ExpandedName name, string? prefix)
    {
        var (entry, isOpen) = Resolve(element, name, prefix);
        if (isOpen && entry.NamespaceUri == element.NamespaceUri)
        {
            (entry, isOpen) =
                (LooseNames.WithPrefix(entry, element.NameEntry.Prefix), element.Is(NodeState.OpenPrefix));
        }

        Rename(element, entry, isOpen);
    }

    public static void Rename(DomElement element, NameEntry name, bool isOpen)
    {
        isOpen &= name.NamespaceUri.Length > 0;
        if (!isOpen)
        {
            if (name.HasPrefix)
                RequireFree(element, name.Prefix, name.NamespaceUri, except: element);
            else if (TagScope.Declared(element, "") is { } declared && declared != name.NamespaceUri)
                Drop(element, element.Attribute("xmlns")!);
            PrefixPins.Unpin(element, name.Prefix, unless: name.NamespaceUri);
        }

        element.State = isOpen ? element.State | NodeState.OpenPrefix : element.State & ~NodeState.OpenPrefix;
        element.NameEntry = name;
        element.Annotation = null;
        if (element.Parent is { } parent)
            parent.Version++;
        NoteChange(element);
        Adoption.ApplyDefaults(element, keepsForeign: false);
    }

    public static void Rename(DomAttribute attribute, ExpandedName name, string? prefix)
    {
        var element = attribute.ParentElement ?? throw TreeErrors.NoSiblings().ToException();
        if (attribute.IsNamespaceDeclaration || DeclaredPrefix(element, name) is not null)
            throw WritingErrors.CannotBind("xmlns", name.NamespaceUri).ToException();
        var (entry, isOpen) = ResolveAttribute(element, name, prefix);
        var twin = element.Attribute(entry.Expanded);
        if (twin is { IsDefaulted: false } && twin != attribute)
            throw WritingErrors.Repeated(entry.QualifiedName).ToException(element.Location);

        SetName(element, attribute, entry, isOpen);
        if (twin is not null && twin != attribute)
            Drop(element, twin);
        if (attribute.IsDefaulted)
            attribute.Store(attribute.ValueUtf8.ToArray());
        NoteChange(element);
        Adoption.ApplyDefaults(element, keepsForeign: false);
    }

    public static void SetAttribute(DomElement element, ExpandedName name, byte[] value, string? prefix)
    {
        if (DeclaredPrefix(element, name) is { } declared)
        {
            Declare(element, declared, Encoding.UTF8.GetString(value));
        }
        else if (prefix is null && element.Attribute(name) is { } existing)
        {
            SetValue(existing, value);
        }
        else
        {
            var (entry, isOpen) = ResolveAttribute(element, name, prefix);
            SetAttribute(element, entry, value, isOpen);
        }
    }

    public static void SetAttribute(DomElement element, NameEntry name, byte[] value, bool isOpen)
    {
        if (name.IsNamespaceDeclaration)
        {
            Declare(element, LooseNames.DeclaredBy(name), Encoding.UTF8.GetString(value));
            return;
        }

        var existing = element.Attribute(name.Expanded);
        var attribute = existing ?? new DomAttribute(name, value);
        if (existing is null || (!isOpen && existing.NameEntry.Prefix != name.Prefix))
        {
            SetName(element, attribute, name, isOpen);
            if (existing is null)
                Add(element, attribute);
            NoteChange(element);
        }

        SetValue(attribute, value);
    }

    public static void SetValue(DomAttribute attribute, byte[] value)
    {
        if (attribute is { IsNamespaceDeclaration: true, ParentElement: { } element })
            Declare(element, LooseNames.DeclaredBy(attribute.NameEntry), Encoding.UTF8.GetString(value));
        else
            Specify(attribute, value);
    }

    /// <summary>
    /// Gives an attribute a value of its own, without any check.
    /// An equal value changes nothing, so that the source's spelling stays.
    /// </summary>
    public static void Specify(DomAttribute attribute, byte[] value)
    {
        if (!attribute.IsDefaulted && attribute.ValueUtf8.SequenceEqual(value))
            return;
        attribute.Store(value);
        if (attribute.ParentElement is { } element)
            NoteChange(element);
    }

    public static void Declare(DomElement element, string prefix, string uri)
    {
        if (LooseNames.CheckBinding(prefix, uri) is { } fault)
            throw fault.ToException(element.Location);
        var name = LooseNames.Declaring(prefix);
        var existing = element.Attribute(name.Expanded);
        RequireFree(element, prefix, uri, except: existing);

        if (element.Table is not null && element.LookupNamespace(prefix) is { } before && before != uri)
            element.State |= NodeState.Rebound;
        PrefixPins.Unpin(element, prefix, unless: uri);
        byte[] value = Encoding.UTF8.GetBytes(uri);
        if (existing is not null)
        {
            Specify(existing, value);
            return;
        }

        Add(element, new DomAttribute(name, value));
        NoteChange(element);
    }

    /// <summary>
    /// Lets the empty prefix mean no namespace on this element, whose name then takes a prefix if it needs one.
    /// </summary>
    public static void ClearDefaultNamespace(DomElement element)
    {
        if (TagScope.Declared(element, "") is { Length: > 0 })
            Drop(element, element.Attribute("xmlns")!);
        if (element.NameEntry is { HasPrefix: false, NamespaceUri.Length: > 0 })
            element.State |= NodeState.OpenPrefix;
    }

    public static bool Remove(DomElement element, DomAttribute attribute)
    {
        if (attribute.IsDefaulted && element.Owner is not null)
            return false;
        Drop(element, attribute);
        Adoption.ApplyDefaults(element, keepsForeign: true);
        return true;
    }

    /// <summary>Takes an attribute away, without any check.</summary>
    public static void Drop(DomElement element, DomAttribute attribute)
    {
        attribute.Store(attribute.ValueUtf8.ToArray());
        attribute.SetMark(attribute.Mark);
        attribute.Parent = null;
        element.AttributeNodes = Array.FindAll(element.AttributeNodes, other => other != attribute);
        element.State |= attribute.IsNamespaceDeclaration ? NodeState.Rebound : NodeState.None;
        NoteChange(element);
    }

    /// <summary>Appends an attribute, without any check.</summary>
    public static void Add(DomElement element, DomAttribute attribute)
    {
        attribute.Parent = element;
        element.AttributeNodes = [.. element.AttributeNodes, attribute];
        if (attribute.IsDefaulted)
            NoteChange(element);
    }

    /// <summary>
    /// What the tag's own declarations and fixed prefixes say that a prefix means; null if they do not use it.
    /// </summary>
    public static string? Meaning(DomElement element, string prefix, DomNode? except = null)
    {
        if (element != except && !element.Is(NodeState.OpenPrefix) && element.NameEntry.Prefix == prefix)
            return element.NamespaceUri;
        for (var cursor = new AttributeCursor(element); cursor.MoveNext();)
        {
            var name = cursor.Name;
            if (except is not null && cursor.Node == except)
                continue;
            if (name.IsNamespaceDeclaration
                ? LooseNames.DeclaredBy(name) == prefix
                : name.HasPrefix && !cursor.HasOpenPrefix && name.Prefix == prefix)
            {
                return name.IsNamespaceDeclaration ? Encoding.UTF8.GetString(cursor.Value) : name.NamespaceUri;
            }
        }

        return null;
    }

    private static void RequireFree(DomElement element, string prefix, string uri, DomNode? except)
    {
        if (Meaning(element, prefix, except) is { } other && other != uri)
            throw WritingErrors.BoundTwice(prefix, uri, other).ToException(element.Location);
    }

    private static void SetName(DomElement element, DomAttribute attribute, NameEntry name, bool isOpen)
    {
        if (name.HasPrefix && !isOpen)
        {
            RequireFree(element, name.Prefix, name.NamespaceUri, except: attribute);
            PrefixPins.Unpin(element, name.Prefix, unless: name.NamespaceUri);
        }

        attribute.NameEntry = name;
        attribute.State = isOpen && name.NamespaceUri.Length > 0
            ? attribute.State | NodeState.OpenPrefix
            : attribute.State & ~NodeState.OpenPrefix;
    }

    private static bool HasNamespaces(DomElement element) =>
        (element.Owner is { } document ? document.Table : element.Table)?.HasNamespaces ?? true;

    /// <summary>The prefix that an attribute of this name would declare; null for any other attribute.</summary>
    private static string? DeclaredPrefix(DomElement element, ExpandedName name) => name switch
    {
        _ when !HasNamespaces(element) => null,
        { NamespaceUri: "" or XmlNamespaces.Xmlns, LocalName: "xmlns" } => "",
        { NamespaceUri: XmlNamespaces.Xmlns } => name.LocalName,
        { NamespaceUri: "", LocalName: ['x', 'm', 'l', 'n', 's', ':', _, ..] } =>
            name.LocalName.Substring("xmlns:".Length),
        _ => null,
    };

    private static (NameEntry Name, bool IsOpen) ResolveAttribute(
        DomElement element, ExpandedName name, string? prefix) =>
        Resolve(element, name, prefix is "" ? null : prefix);

    private static (NameEntry Name, bool IsOpen) Resolve(DomElement element, ExpandedName name, string? prefix)
    {
        if (name.NamespaceUri.Length > 0)
            return (LooseNames.Get(prefix ?? "", name.LocalName, name.NamespaceUri), prefix is null);
        if (prefix is { Length: > 0 })
            throw WritingErrors.CannotBind(prefix, "").ToException(element.Location);
        if (!HasNamespaces(element))
            return (LooseNames.Unsplit(name.LocalName), false);
        if (!XmlNames.TrySplit(name.LocalName, out string written, out string local) || written.Length == 0)
            return (LooseNames.Get("", name.LocalName, ""), false);
        string uri = element.LookupNamespace(written)
            ?? throw TreeErrors.UnboundPrefix(name.LocalName).ToException(element.Location);
        return (LooseNames.Get(written, local, uri), false);
    }

    private static void NoteChange(DomElement element)
    {
        element.State |= NodeState.TagChanged;
        element.MarkChanged();
        element.Owner?.MadeIds?.AddAttributes(element);
    }
}
