using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Declarations;
using SchemaGen.Resources;

namespace SchemaGen.Fuzz.Targets;

/// <summary>A DTD and documents: its declarations are written and read back the same, and it serves as a schema.</summary>
internal sealed class DtdTarget : SchemaTarget
{
    public override string Name => "dtd";

    public override string[] Words { get; } =
    [
        "<!ELEMENT a ", "<!ELEMENT b EMPTY>", "<!ATTLIST a ", "<!ENTITY e '", "<!ENTITY % p '", "<!NOTATION n SYSTEM 'n'>", "<![INCLUDE[", "<![IGNORE[", "<![%p;[", "]]>", "'>",
        "(a|b)*", ",b?", "|a+", "#PCDATA", "ANY", " CDATA ", " ID ", " IDREFS ", " ENTITY ", " NMTOKENS ", " NOTATION (n) ", "#REQUIRED", "#IMPLIED", "#FIXED ''", " SYSTEM 'm'",
        " PUBLIC 'p' 'm'", " NDATA n", "%p;", "&e;", "&#37;", "&#38;", "&#34;", "&#39;", "&#13;", "<!--", "-->", "<?p ?>", "<!DOCTYPE a [", "]>", "<a/>", "<b k='x'/>", "xml:space",
    ];

    public override bool Run(byte[] input)
    {
        byte[][] parts = Parts(input);
        var options = new ReadOptions { Limits = Limits, Resolver = new OneModule(parts[^1]) };
        DocumentTypeDefinition dtd;
        try
        {
            using var resource = new XmlResource("", new MemoryStream(parts[0]));
            dtd = DtdParser.ParseExternal(resource, options);
        }
        catch (SchemaGenException)
        {
            return false;
        }

        RequireSame(dtd.ToString(), DtdReader.Parse(dtd.ToString(), options).ToString(), "a written DTD reads back the same");
        base.Run(input);
        return true;
    }

    /// <summary>Answers every reference with the same bytes.</summary>
    private sealed class OneModule(byte[] bytes) : ResourceResolver
    {
        public override XmlResource Open(ResourceRequest request) => new("module", new MemoryStream(bytes));
    }
}
