using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Drafts;

/// <summary>Replays a draft into a writer, as <see cref="WriterFeed"/> does its nodes.</summary>
internal static class DraftFeed
{
    /// <summary>The walker must have a scope.</summary>
    public static void Write(DraftWalker walker, Utf8XmlWriter writer)
    {
        while (walker.Read())
        {
            if (walker is { IsEnd: false, Draft: null, Tag: null }
                && writer.TryWriteCheckedElement(walker.Name, walker.Text))
            {
                continue;
            }

            if (!walker.IsEnd)
                WriteStart(walker, writer);
            if (!walker.HasChildren)
                writer.WriteEndElement();
        }
    }

    private static void WriteStart(DraftWalker walker, Utf8XmlWriter writer)
    {
        writer.WriteStartElement(walker.Name.QualifiedName, walker.Name.NamespaceUri);
        if (walker.Tag is { } tag)
        {
            foreach (var (prefix, uri) in tag.Added)
                WriterFeed.Declare(prefix, uri, writer);
        }

        if (walker.IsNil)
            writer.WriteAttribute(walker.NilName().QualifiedName, walker.NilName().NamespaceUri, "true");
        if (walker.Draft is { } draft)
        {
            int index = 0;
            for (var attribute = draft.Entries; attribute.MoveToNextAttribute();)
            {
                var name = walker.AttributeName(attribute, index++);
                writer.WriteAttribute(name.Utf8, name.NamespaceUri, attribute.Text);
            }
        }

        if (!walker.Text.IsEmpty)
            writer.WriteText(walker.Text);
    }
}
