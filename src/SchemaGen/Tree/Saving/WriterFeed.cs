using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>Replays a subtree into a writer.</summary>
internal static class WriterFeed
{
    public static void Write(DomNode top, Utf8XmlWriter writer)
    {
        if (top is DomAttribute attribute)
            WriteAttribute(attribute.NameEntry, attribute.ValueUtf8, writer);

        for (var walker = new TreeWalker(top); walker.Read();)
        {
            switch (walker.TokenKind)
            {
                case XmlTokenKind.StartElement:
                    WriteStart(walker, writer);

                    // The writer cannot look ahead for text, and a tree can.
                    writer.Indents = writer.Indents && LayoutRules.CanReindent(walker.Element!);
                    break;
                case XmlTokenKind.EndElement:
                    writer.WriteEndElement();
                    break;
                case XmlTokenKind.Text or XmlTokenKind.EntityReference:
                    writer.WriteText(walker.ValueUtf8);
                    break;
                case XmlTokenKind.CData:
                    writer.WriteCData(Encoding.UTF8.GetString(walker.ValueUtf8));
                    break;
                case XmlTokenKind.Comment:
                    writer.WriteComment(Encoding.UTF8.GetString(walker.ValueUtf8));
                    break;
                case XmlTokenKind.ProcessingInstruction:
                    writer.WriteProcessingInstruction(
                        walker.CurrentName.QualifiedName, Encoding.UTF8.GetString(walker.ValueUtf8));
                    break;
            }
        }
    }

    /// <summary>Declares a prefix on the open tag, unless it means that already.</summary>
    public static void Declare(string prefix, string uri, Utf8XmlWriter writer)
    {
        if (writer.LookupNamespace(prefix) != uri)
            writer.WriteNamespace(prefix, uri);
    }

    private static void WriteStart(TreeWalker walker, Utf8XmlWriter writer)
    {
        var name = walker.CurrentName;
        var attributes = walker.Attributes;

        writer.WriteStartElement(name.Utf8, name.NamespaceUri);
        foreach (var pin in (walker.Depth == 0 ? PrefixPins.ToLeave(walker.Element!) : null) ?? [])
            Declare(pin.Prefix, pin.Uri, writer);
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i).IsNamespaceDeclaration)
                WriteAttribute(attributes.NameAt(i), attributes.ValueAt(i), writer);
        }

        for (int i = 0; i < attributes.Count; i++)
        {
            if (!attributes.NameAt(i).IsNamespaceDeclaration)
                WriteAttribute(attributes.NameAt(i), attributes.ValueAt(i), writer);
        }
    }

    private static void WriteAttribute(Text.NameEntry name, ReadOnlySpan<byte> value, Utf8XmlWriter writer)
    {
        if (name.IsNamespaceDeclaration)
            Declare(LooseNames.DeclaredBy(name), Encoding.UTF8.GetString(value), writer);
        else
            writer.WriteAttribute(name.Utf8, name.NamespaceUri, value);
    }
}
