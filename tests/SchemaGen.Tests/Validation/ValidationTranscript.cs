using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Schematron;

namespace SchemaGen.Testing;

/// <summary>All that validation says of a document, and the tree that it fills, as text.</summary>
internal static class ValidationTranscript
{
    private static readonly ValidationOptions _fast = new();
    private static readonly ValidationOptions _scalar = new() { Read = new ReadOptions { IsScalar = true } };

    /// <summary>Asserts that the loops which read ahead give what the token-by-token way does, and tells whether the document is valid.</summary>
    public static bool AssertReadingAheadChangesNothing(SchemaSet set, byte[] document)
    {
        while (!set.Xsds.Parts.All(part => part.CountUse()))
            continue;

        var expected = set.Validate(document, _scalar);
        string expectedTree = OfLoad(set, document, _scalar);

        // The first round learns the tags, and the second is told them.
        for (int round = 0; round < 2; round++)
        {
            Assert.Equal(Of(expected), Of(set.Validate(document, _fast)));
            Assert.Equal(expectedTree, OfLoad(set, document, _fast));
        }

        Assert.Equal(Of(expected), Of(set.Validate(new MemoryStream(document), _fast)));
        if (expected.IsWellFormed)
            Assert.Equal(Of(DomDocument.Parse(document, _scalar.Read)), Of(DomDocument.Parse(document)));
        return expected.IsValid;
    }

    private static string Of(ValidationResult result) => string.Join('\n', result.Diagnostics);

    private static string OfLoad(SchemaSet set, byte[] document, ValidationOptions options)
    {
        var result = RuleValidation.Load(set, TreeBuilder.FromMemory(document, options.Read), options, out var tree);
        return tree is null ? Of(result) : Of(result) + Of(tree);
    }

    private static string Of(DomDocument document)
    {
        var text = new StringBuilder();
        foreach (var node in document.DescendantNodes())
        {
            text.AppendLine(FormattableString.Invariant($"{node.Kind} {node.Location} in {node.ParentElement?.Location}"));
            if (node is not DomElement element)
            {
                text.AppendLine(node.Value);
                continue;
            }

            text.AppendLine(FormattableString.Invariant($"{element.Name} {element.GetSchemaInfo()?.Declaration} {element.GetSchemaInfo()?.Type}"));
            foreach (var attribute in element.Attributes)
                text.AppendLine(FormattableString.Invariant($"{attribute.Name}={attribute.Value} {attribute.Location}"));
        }

        return text.ToString();
    }
}
