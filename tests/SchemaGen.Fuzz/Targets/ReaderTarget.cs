using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Fuzz.Targets;

/// <summary>A document: the ways of reading it agree, and what is written of it reads back equal.</summary>
internal sealed class ReaderTarget : FuzzTarget
{
    public override string Name => "reader";

    public override string[] Words { get; } =
    [
        "<a>", "</a>", "<b/>", "<p:c ", " k='1'", " p:k=\"\"", " xmlns='u'", " xmlns=''", " xmlns:p='v'", " xml:space='preserve'", "<!--", "-->", "<![CDATA[", "]]>", "<?p ", "?>",
        "&amp;", "&#13;", "&#x9;", "&#x1F33F;", "&#x85;", "&m;", "&t;", "%p;", "<!DOCTYPE a [", "]>", "<!ENTITY m '", "<!ATTLIST a k ID '", " SYSTEM 'x'", " standalone='yes'",
        "<?xml version='1.0' encoding='", "utf-16", "utf-32", "latin1", "shift_jis", "gb18030", "iso-2022-jp", "ibm037",
    ];

    public override IEnumerable<byte[]> Seeds(string folder) => base.Seeds(folder).Concat(
    [
        Encoding.BigEndianUnicode.GetBytes("\uFEFF<?xml version='1.0' encoding='utf-16'?>\r\n<a k='é'>🌿</a>"),
        Encoding.UTF32.GetBytes("\uFEFF<a>🌿</a>"),
        Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='windows-1252'?><é>\u0080</é>"),
        Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='shift_jis'?><a>\u0093\u00FA\u0096\u007B</a>"),
    ]);

    public override bool Run(byte[] input)
    {
        var options = new ReadOptions { Limits = Limits, Namespaces = input.Length % 5 != 0, ExpandEntities = input.Length % 7 != 0 };
        string tokens = Tokens(new Utf8XmlReader(input, options), out bool isWellFormed);
        RequireSame(tokens, Tokens(new Utf8XmlReader(input, options with { IsScalar = true }), out _), "the scalar twin reads the same");
        RequireSame(tokens, Tokens(new Utf8XmlReader(new DrippingStream(input), options), out _), "a stream reads the same");

        Require(DomDocument.TryParse(input, out var document, out _, options) == isWellFormed, "the tree accepts what the reader does");
        if (!isWellFormed)
            return false;

        SchemaSet.DocumentDtd.Validate(input, new ValidationOptions { Read = options });
        Require(document.IsGzipped || Saved(document, null).SequenceEqual(input), "an untouched document is saved byte for byte");
        Require(DomDocument.Parse(Saved(document.Clone(), null), options).ContentEquals(document), "a copy reads back equal");
        Require(DomDocument.Parse(Saved(document, new WriteOptions { Encoding = "utf-16" }), options).ContentEquals(document), "UTF-16 reads back equal");
        Require(
            DomDocument.Parse(Saved(document, new WriteOptions { Indent = true }), options).ContentEquals(document, ignoreWhitespace: true),
            "indenting changes only whitespace");
        return true;
    }

    private static byte[] Saved(DomDocument document, WriteOptions options)
    {
        using var output = new MemoryStream();
        document.Save(output, options);
        return output.ToArray();
    }

    private static string Tokens(Utf8XmlReader reader, out bool isWellFormed)
    {
        using var owned = reader;
        var text = new StringBuilder();
        try
        {
            while (reader.Read())
            {
                text.AppendJoin(' ', reader.TokenKind, reader.ByteOffset, reader.NamespaceUri, reader.Name, reader.GetString());
                for (int i = 0; i < reader.AttributeCount; i++)
                    text.AppendJoin(' ', "", reader.GetAttribute(i).NamespaceUri, reader.GetAttribute(i).Name, reader.GetAttribute(i).GetString());
                text.AppendLine();
            }

            isWellFormed = true;
            return text.ToString();
        }
        catch (SchemaGenException refusal)
        {
            isWellFormed = false;
            return text + refusal.Message;
        }
    }

    private sealed class DrippingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1 + (int)(Position % 97)));
    }
}
