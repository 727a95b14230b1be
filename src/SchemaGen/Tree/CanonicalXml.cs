using SchemaGen.Diagnostics;
using SchemaGen.Tree.Saving;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>
/// The canonical form of a document or a subtree: the bytes that a signature digests. A tree has the same form as the
/// document that saving it without indenting gives.
/// </summary>
public static class CanonicalXml
{
    /// <summary>
    /// The canonical form, in UTF-8. An element's is the one that it has at its place in its document.
    /// </summary>
    /// <exception cref="SchemaGenException">
    /// A namespace is a relative URI, or an entity reference is not expanded.
    /// </exception>
    public static byte[] ToCanonicalXml(this DomNode node, CanonicalOptions? options = null)
    {
        using var bytes = new MemoryStream();
        node.WriteCanonicalXml(bytes, options);
        return bytes.ToArray();
    }

    /// <summary>
    /// Writes the canonical form to a stream, such as one that digests it, and leaves the stream open.
    /// </summary>
    /// <inheritdoc cref="ToCanonicalXml" path="/exception"/>
    public static void WriteCanonicalXml(this DomNode node, Stream stream, CanonicalOptions? options = null)
    {
        if ((node ?? throw new ArgumentNullException(nameof(node))) is DomAttribute)
            throw new ArgumentException("An attribute is written with its element.", nameof(node));

        var target = stream ?? throw new ArgumentNullException(nameof(stream));
        using var output = new XmlOutput(target, OutputEncoding.Utf8);
        new CanonicalWriter(node, output, options ?? new CanonicalOptions()).Write();
        output.Complete();
    }
}
