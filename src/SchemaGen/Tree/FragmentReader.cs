using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>
/// Reads content as the external entity of a made-up document. So it must be balanced, and its lines and columns are
/// its own.
/// </summary>
internal sealed class FragmentReader(byte[] content) : ResourceResolver
{
    private const string Name = "SchemaGen.fragment";

    public static DomFragment Read(string content, DomElement? context)
    {
        ContentChecker.Require(MarkupRules.CheckText(content));
        byte[] text = Encoding.UTF8.GetBytes(content is ['\uFEFF', ..] ? content.Substring(1) : content);
        bool hasDeclaration = XmlDeclaration.Begins(text);
        if (hasDeclaration)
            TurnDeclarationIntoInstruction(text);

        var declarations = context?.NamespacesInScope().Select(binding =>
            $" {(binding.Key.Length == 0 ? "xmlns" : "xmlns:" + binding.Key)}='{string.Concat(binding.Value.Select(Escape))}'");
        var entities =
            context?.Document?.Dtd?.Entities.Where(entity => entity is { IsParameter: false, Value: not null });
        string document = $"<!DOCTYPE fragment [<!ENTITY {Name} SYSTEM ''>{string.Concat(entities ?? [])}]>"
            + $"<fragment{string.Concat(declarations ?? [])}>&{Name};</fragment>";
        var root = DomDocument.Parse(document, new ReadOptions { Resolver = new FragmentReader(text) }).Root;
        var nodes = root.Nodes().Where(node => node is not DomText { Kind: DomNodeKind.Text, ValueUtf8.IsEmpty: true });
        return new DomFragment([.. nodes.Skip(hasDeclaration ? 1 : 0)]);
    }

    public override XmlResource Open(ResourceRequest request) => new("", new MemoryStream(content));

    // An entity could not have a document's declaration, and the encoding that it names says nothing about a string.
    // As a processing instruction it has no effect, and every line and column stays where it is.
    private static void TurnDeclarationIntoInstruction(byte[] text)
    {
        const int AfterTarget = 5;
        var cursor =
            new Cursor(text, 0, text.Length, ReadLimits.Default) { Lines = new LineMap("", text, 0, isStable: true) };
        XmlDeclaration.Read(cursor, isDocument: !XmlChars.Trim(text.AsSpan(AfterTarget)).StartsWith("encoding"u8));
        text[AfterTarget - 1] = (byte)'_';
    }

    private static string Escape(char c) =>
        c is < ' ' or '<' or '&' or '\'' ? FormattableString.Invariant($"&#{(int)c};") : c.ToString();
}
