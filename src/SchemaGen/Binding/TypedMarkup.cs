using System.Text;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Binding;

/// <summary>What a typed object's properties leave out: how a value is spelled, and where the schema is.</summary>
public static class TypedMarkup
{
    /// <summary>
    /// The text of a value, whether or not its type allows it.
    /// After a lenient load, this reads a code that the enum does not have. Null if the value is absent or nil.
    /// </summary>
    /// <param name="element">The object that has the value.</param>
    /// <param name="name">
    /// The local name of a child or an attribute, as the XML has it; <c>@name</c> is always an attribute.
    /// Null for the element's own value.
    /// </param>
    /// <param name="index">Which of several children of that name.</param>
    /// <exception cref="ArgumentException">The element's type has no such value.</exception>
    public static string? GetText(this TypedElement element, string? name = null, int index = 0)
    {
        var member = ValueNamed(element, name, allowsAttributes: true);
        if (member.Kind == MemberKind.Element && member.Member.IsList)
        {
            var child = ChildrenOf(element, member).ElementAtOrDefault(index);
            string? item = null;
            if (child is not null)
                NodeReader.ReadElement(child, member, StringCodec.Instance, member.Value.Constraint, out item);
            return item;
        }

        bool isPresent = new ElementStore(element)
            .Read(member.Number, StringCodec.Instance, out string text) == Presence.Present;
        return isPresent && index == 0 ? text : null;
    }

    /// <summary>
    /// Turns a value that has been set into a CDATA section, which it stays when it is set again.
    /// It returns the object, so that it can follow an initializer.
    /// </summary>
    /// <param name="element">The object that has the value.</param>
    /// <param name="name">
    /// The local name of a child, as the XML has it; all children of that name are meant.
    /// Null for the element's own value.
    /// </param>
    /// <exception cref="ArgumentException">The element's type has no such value.</exception>
    public static T UseCData<T>(this T element, string? name = null)
        where T : TypedElement
    {
        var member = ValueNamed(element, name, allowsAttributes: false);
        foreach (var holder in member.Kind == MemberKind.Element ? ChildrenOf(element, member) : [element.Xml])
        {
            foreach (var text in holder.Nodes().Where(node => node.Kind == DomNodeKind.Text))
                text.ReplaceWith(new DomCData(text.Value));
        }

        return element;
    }

    /// <summary>
    /// Says where the schema of a namespace is, in <c>xsi:schemaLocation</c>, or for no namespace in
    /// <c>xsi:noNamespaceSchemaLocation</c>. The locations of other namespaces stay. It returns the object, so that it
    /// can follow an initializer.
    /// </summary>
    /// <param name="element">Usually a root.</param>
    /// <param name="location">A URI, which is not read. A space in it is written as <c>%20</c>.</param>
    /// <param name="namespaceUri">Null for the element's own namespace.</param>
    public static T SetSchemaLocation<T>(this T element, string location, string? namespaceUri = null)
        where T : TypedElement
    {
        var draft = (element ?? throw new ArgumentNullException(nameof(element))).Draft;
        namespaceUri ??= (draft?.Binding.Name ?? element.Xml.NameEntry).NamespaceUri;
        var key = namespaceUri.Length == 0 ? DraftKey.NoNamespaceSchemaLocation : DraftKey.SchemaLocation;
        string text = AsWord(location, nameof(location));
        if (namespaceUri.Length > 0)
            text = WithPair(LocationsOf(element), AsWord(namespaceUri, nameof(namespaceUri)), text);

        if (draft is null)
            element.Xml.SetAttribute(key.XsiName!, CheckedContent.Text(text));
        else
            draft.Put(key, CheckedContent.Text(text));
        return element;
    }

    private static BoundMember ValueNamed(TypedElement element, string? name, bool allowsAttributes)
    {
        var members = (element ?? throw new ArgumentNullException(nameof(element))).Binding?.Members ?? [];
        var values = members
            .Where(member =>
                member.Member.ValueType is not null && (allowsAttributes || member.Kind != MemberKind.Attribute))
            .ToLookup(member => member.Kind switch
            {
                MemberKind.Element => member.XmlName,
                MemberKind.Attribute => "@" + member.XmlName,
                _ => "",
            });
        if (values[name ?? ""].Concat(values["@" + name]).FirstOrDefault() is { } found)
            return found;

        string[] known = [.. values.Select(same => same.Key.Length == 0 ? "null" : Wording.Quote(same.Key))];
        string advice = known.Length == 0 ? "" : $"; pass {Wording.Alternatives(known)}";
        string wanted = name is null ? "of its own" : $"named {Wording.Quote(name)}";
        throw new ArgumentException(
            $"{element.GetType().Name} has no value {wanted} that can be used here{advice}.", nameof(name));
    }

    private static IEnumerable<DomElement> ChildrenOf(TypedElement element, BoundMember member)
    {
        var editor = new ContentEditor(element);
        return element.Xml.Elements().Where(child => editor.MemberOf(child) == member.Member);
    }

    private static string LocationsOf(TypedElement element)
    {
        if (element.Draft is not { } draft)
            return element.Xml.GetAttribute(XsiAttributes.SchemaLocationName.Expanded) ?? "";
        return draft.TryFind(DraftKey.SchemaLocation.Member, out var entry) ? Encoding.UTF8.GetString(entry.Text) : "";
    }

    private static string WithPair(string pairs, string namespaceUri, string location)
    {
        var words = pairs.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToList();
        int place = 0;
        while (place + 1 < words.Count && words[place] != namespaceUri)
            place += 2;
        words.RemoveRange(place, Math.Min(2, words.Count - place));
        words.InsertRange(place, [namespaceUri, location]);
        return string.Join(" ", words);
    }

    // Whitespace would split a pair.
    private static string AsWord(string uri, string parameter)
    {
        string word = (uri ?? throw new ArgumentNullException(parameter)).Trim().Replace(" ", "%20");
        return word.Length == 0 || word.Any(c => XmlChars.IsWhitespace(c))
            ? throw new ArgumentException("A URI cannot be empty, or hold a tab or a line end.", parameter)
            : word;
    }
}
