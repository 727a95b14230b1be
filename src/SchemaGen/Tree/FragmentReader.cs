using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Writing;

namespace SchemaGen.Tree;

/// <summary>Reads content as the external entity of a made-up document. So it must be balanced, and its lines and columns are its own.</summary>
internal sealed class FragmentReader(byte[] content) : ResourceResolver
{
    private const string Name = "SchemaGen.fragment";

    public static DomFragment Read(string content, DomElement? context)
    {
        ContentChecker.Require(MarkupRules.CheckText(content));
        var declarations = context?.NamespacesInScope().Select(binding =>
            $" {(binding.Key.Length == 0 ? "xmlns" : "xmlns:" + binding.Key)}='{string.Concat(binding.Value.Select(Escape))}'");
        var entities = context?.Document?.Dtd?.Entities.Where(entity => entity is { IsParameter: false, Value: not null });
        string document = $"<!DOCTYPE fragment [<!ENTITY {Name} SYSTEM ''>{string.Concat(entities ?? [])}]>"
            + $"<fragment{string.Concat(declarations ?? [])}>&{Name};</fragment>";
        var root = DomDocument.Parse(document, new ReadOptions { Resolver = new FragmentReader(Encoding.UTF8.GetBytes(content)) }).Root;
        return new DomFragment([.. root.Nodes().Where(node => node is not DomText { Kind: DomNodeKind.Text, ValueUtf8.IsEmpty: true })]);
    }

    public override XmlResource Open(ResourceRequest request) => new("", new MemoryStream(content));

    private static string Escape(char c) => c is < ' ' or '<' or '&' or '\'' ? FormattableString.Invariant($"&#{(int)c};") : c.ToString();
}
