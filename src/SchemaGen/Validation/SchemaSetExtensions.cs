using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation;

/// <summary>Reads documents that lean on a set's DTD.</summary>
public static class SchemaSetExtensions
{
    /// <summary>
    /// Loads a tree without validating it. A DTD of the set stands in for the document's external subset, so its
    /// entities and attribute defaults are known without any other file being read. The stream is left open.
    /// </summary>
    /// <exception cref="SchemaGenException">The input is ill-formed or exceeds a limit.</exception>
    public static DomDocument ReadDocument(this SchemaSet set, Stream stream, ReadOptions? options = null)
    {
        var roots = new RootChooser(set ?? throw new ArgumentNullException(nameof(set)));
        using var builder = TreeBuilder.FromStream(stream, options);
        if (set.Dtds.Length > 0)
            builder.Reader.ExternalSubset = roots;
        return builder.ReadToEnd();
    }
}
