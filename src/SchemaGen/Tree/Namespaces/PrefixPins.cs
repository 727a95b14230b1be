using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Tree.Namespaces;

/// <summary>
/// Keeps prefixes bound when their element changes its place. Names need no help, as they carry their namespaces;
/// QNames in values do, and only a schema could tell them from other text, so every <c>prefix:</c> that is bound
/// counts.
/// </summary>
internal static class PrefixPins
{
    public static string For(DomElement element, string uri, string? preferred)
    {
        if (uri == XmlNamespaces.Xml)
            return "xml";
        if (uri.Length == 0)
        {
            TagEditor.ClearDefaultNamespace(element);
            return Pin(element, "", "");
        }

        // Outside a document the default namespace is only that of some element's name, and likely to change.
        var bindings = TagScope.At(element).Bindings;
        string prefix = bindings.PrefixOf(uri, allowsDefault: element.Owner is not null)
            ?? bindings.FreePrefix(uri, preferred);
        return LooseNames.CheckBinding(prefix, uri) is { } fault
            ? throw fault.ToException()
            : Pin(element, prefix, uri);
    }

    /// <summary>The pins that an element needs in order to mean the same away from its present parent.</summary>
    public static PrefixBinding[]? ToLeave(DomElement element) =>
        element.ParentElement is { } parent && MayBind(parent)
            ? Needed(element, TagScope.At(parent).Bindings)
            : element.Pins;

    /// <summary>The element's pins, and those of the outer bindings that its subtree may use.</summary>
    public static PrefixBinding[]? Needed(DomElement element, IPrefixResolver outer)
    {
        var pins = new List<PrefixBinding>(element.Pins ?? []);
        foreach (string prefix in PrefixesIn(element, outer.LookupNamespace("")))
        {
            if (prefix == "xml"
                || TagScope.Declared(element, prefix) is not null
                || pins.Exists(pin => pin.Prefix == prefix))
            {
                continue;
            }

            // An open name may itself have made its namespace the default one.
            if ((TagEditor.Meaning(element, prefix) ?? outer.LookupNamespace(prefix)) is { } uri
                && !(prefix.Length == 0 && element.Is(NodeState.OpenPrefix) && uri != element.NamespaceUri))
            {
                pins.Add(new PrefixBinding(prefix, uri));
            }
        }

        return pins.Count == 0 ? null : [.. pins];
    }

    public static void Unpin(DomElement element, string prefix, string? unless = null)
    {
        if (element.Pins is { } pins)
        {
            element.Pins = Array.FindAll(pins, pin => pin.Prefix != prefix || pin.Uri == unless) is { Length: > 0 } kept
                ? kept
                : null;
        }
    }

    private static string Pin(DomElement element, string prefix, string uri)
    {
        if (element.Pins?.Contains(new PrefixBinding(prefix, uri)) == true)
            return prefix;
        Unpin(element, prefix);
        element.Pins = [.. element.Pins ?? [], new PrefixBinding(prefix, uri)];
        element.State |= NodeState.TagChanged;
        element.MarkChanged();
        return prefix;
    }

    private static bool MayBind(DomElement parent)
    {
        for (var element = parent; element is not null; element = element.ParentElement)
        {
            if (element.Pins is not null || element.NamespaceUri.Length > 0)
                return true;
            for (var cursor = new AttributeCursor(element); cursor.MoveNext();)
            {
                if (cursor.Name.NamespaceUri is not ("" or XmlNamespaces.Xml))
                    return true;
            }
        }

        return false;
    }

    /// <summary>
    /// In the order of their first use.
    /// "" is there for a value that is known to be a QName, or to spare the children declaring it.
    /// </summary>
    private static List<string> PrefixesIn(DomElement element, string? outerDefault)
    {
        var used = new UsedPrefixes();
        for (var walker = new TreeWalker(element); walker.Read();)
        {
            if (walker.TokenKind is XmlTokenKind.Text or XmlTokenKind.CData)
                used.AddFrom(walker.ValueUtf8);
            if (walker.TokenKind != XmlTokenKind.StartElement)
                continue;

            var name = walker.OwnName;
            bool usesOuterDefault = element.NameEntry.HasPrefix
                && name.NamespaceUri.Length > 0
                && name.NamespaceUri == outerDefault;
            if (!walker.HasOpenPrefix && (name.HasPrefix || usesOuterDefault))
                used.Add(name.Prefix);
            for (var cursor = walker.OwnAttributes; cursor.MoveNext();)
            {
                if (cursor.Name.IsNamespaceDeclaration)
                    continue;
                if (cursor.Name.HasPrefix && !cursor.HasOpenPrefix)
                    used.Add(cursor.Name.Prefix);
                bool isQName = name.NamespaceUri == XmlNamespaces.Xsd
                    || cursor.Name is { LocalName: "type", NamespaceUri: XmlNamespaces.Xsi };
                if (isQName && cursor.Value.IndexOf((byte)':') < 0)
                    used.Add("");
                used.AddFrom(cursor.Value);
            }
        }

        return used.InOrder;
    }
}
