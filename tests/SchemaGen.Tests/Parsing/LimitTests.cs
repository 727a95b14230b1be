using SchemaGen.Parsing;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class LimitTests
{
    private const int Megabyte = 1024 * 1024;

    [Fact]
    public void Depth() => AssertLimit(1024, n => Repeat("<a>", n) + Repeat("</a>", n), "SG1301", "MaxDepth");

    [Fact]
    public void Depth_when_raised_needs_no_stack() =>
        AssertLimit(300_000, n => Repeat("<a>", n) + Repeat("</a>", n), "SG1301", "MaxDepth", new() { MaxDepth = 300_000 });

    [Fact]
    public void Attributes() => AssertLimit(10_000, n => $"<a{Numbered(n, i => $" k{i}=''")}/>", "SG1302", "MaxAttributes");

    [Fact]
    public void Namespace_declarations_count_as_attributes() =>
        AssertLimit(5000, n => $"<a{Numbered(n, i => $" xmlns:p{i}='u{i}' p{i}:k=''")}/>", "SG1302", "MaxAttributes");

    [Fact]
    public void Defaults_count_as_attributes() => AssertLimit(
        3, n => $"<!DOCTYPE a [<!ATTLIST a{Numbered(n, i => $" k{i} CDATA ''")}>]><a/>", "SG1302", "MaxAttributes", new() { MaxAttributes = 3 });

    [Fact]
    public void A_low_limit_on_attributes_holds_on_the_fast_path() => AssertLimit(
        40, n => $"<r>{Numbered(n + 1, m => $"<a{Numbered(m, i => $" k{i}=''")}/>")}</r>", "SG1302", "MaxAttributes", new() { MaxAttributes = 40 });

    [Fact]
    public void Name_length() => AssertLimit(50_000, n => $"<r><{new string('a', n)}/></r>", "SG1303", "MaxNameLength");

    [Fact]
    public void A_low_limit_on_names_holds_on_the_fast_path() =>
        AssertLimit(5, n => $"<r><{new string('a', n)}/></r>", "SG1303", "MaxNameLength", new() { MaxNameLength = 5 });

    [Theory]
    [InlineData("", "")]
    [InlineData("<!--", "-->")]
    [InlineData("<![CDATA[", "]]>")]
    [InlineData("<?p ", "?>")]
    [InlineData("<b k='", "'/>")]
    public void Token_length(string open, string close)
    {
        var options = new ReadOptions { Limits = new() { MaxTokenLength = 500 } };
        string Document(int n) => $"<a k=''><b k=''/>{open}{new string('x', n - open.Length - close.Length)}{close}</a>{Padding}";

        Assert.EndsWith("</a>", Tokens(Document(500), options));
        Assert.Contains("MaxTokenLength", Error(Document(501), options).Message);
    }

    [Fact]
    public void Token_length_by_default()
    {
        byte[] document = new byte[(256 * Megabyte) + 8];
        document.AsSpan().Fill((byte)'x');
        "<a>"u8.CopyTo(document);
        "</a>"u8.CopyTo(document.AsSpan(^4));
        Assert.Equal("SG1304", Check(new Utf8XmlReader(document)).Code);

        " <a>"u8.CopyTo(document);
        Assert.Null(Check(new Utf8XmlReader(document)));
    }

    [Fact]
    public void Token_length_counts_expanded_entities() => AssertLimit(
        10, n => $"<!DOCTYPE a [<!ENTITY e '{new string('x', 50)}'>]><a>{Repeat("&e;", n)}</a>", "SG1304", "MaxTokenLength",
            new() { MaxTokenLength = 500 });

    [Theory]
    [InlineData("<a>", "</a>")]
    [InlineData("<a k='", "'/>")]
    public void Expansion_of_a_small_input(string open, string close) =>
        AssertLimit(1024, n => $"<!DOCTYPE a [<!ENTITY e '{new string('x', 16 * 1024)}'>]>{open}{Repeat("&e;", n)}{close}", "SG1305", "MaxExpansion");

    [Fact]
    public void Expansion_of_a_large_input_may_be_twenty_times_its_size() =>
        AssertLimit(20, n => $"<!DOCTYPE a [<!ENTITY e '{new string('x', Megabyte)}'>]><a>{Repeat("&e;", n)}</a>", "SG1305", "MaxExpansionRatio");

    [Fact]
    public void Expansion_counts_defaults() => AssertLimit(
        1023, n => $"<!DOCTYPE a [<!ATTLIST b k CDATA '{new string('x', 16 * 1024)}'>]><a>{Repeat("<b/>", n)}</a>", "SG1305", "MaxExpansion");

    [Theory]
    [InlineData("<!ENTITY e0 'lol'>", "<!ENTITY e{0} '{1}'>", "&e{0};", "]><a>&e12;</a>")]
    [InlineData("<!ENTITY e0 ''>", "<!ENTITY e{0} '{1}'>", "&e{0};", "]><a k='&e12;'/>")]
    [InlineData("<!ENTITY e0 '<b/>'>", "<!ENTITY e{0} '{1}'>", "&e{0};", "]><a>&e12;</a>")]
    [InlineData("<!ENTITY % e0 '<!---->'>", "<!ENTITY % e{0} '{1}'>", "&#37;e{0};", "%e12;]><a/>")]
    public void Entities_that_multiply_are_refused(string first, string level, string reference, string rest)
    {
        string levels = Numbered(12, i => level.Replace("{0}", $"{i + 1}").Replace("{1}", Repeat(reference.Replace("{0}", $"{i}"), 10)));
        var options = new ReadOptions { Limits = new() { MaxExpansion = Megabyte } };

        Assert.Equal("SG1305", Check(new Utf8XmlReader(Utf8($"<!DOCTYPE a [{first}{levels}{rest}"), options)).Code);
    }

    [Theory]
    [InlineData("x", 128), InlineData("<b/>", 128), InlineData("x", 512)]
    public void Nesting_of_entities(string innermost, int limit) => AssertLimit(
        limit,
        n => $"<!DOCTYPE a [<!ENTITY e0 '{innermost}'>{Numbered(n, i => $"<!ENTITY e{i + 1} '&e{i};'>")}]><a>&e{n - 1};</a>",
        "SG1307",
        "MaxNesting",
        limit == 128 ? null : new() { MaxNesting = limit });

    [Fact]
    public void Nesting_of_groups() => AssertLimit(128, n => $"<!DOCTYPE a [<!ELEMENT a {Repeat("(", n)}b{Repeat(")", n)}>]><a/>", "SG1307", "MaxNesting");

    [Fact]
    public void Gzip_expansion()
    {
        byte[] Document(int length) => Gzip(Utf8("<a/>" + new string(' ', length - 4)));

        Assert.Null(Check(new Utf8XmlReader(Document(16 * Megabyte))));
        Assert.Contains("MaxCompressionRatio", Check(new Utf8XmlReader(Document(40 * Megabyte))).Message);
        Assert.Null(Check(new Utf8XmlReader(Document(40 * Megabyte), new ReadOptions { Limits = new() { MaxCompressionRatio = 2000 } })));
    }

    [Fact]
    public void Gzip_that_is_unpacked_whole_stays_within_the_trees_limit()
    {
        var options = new ReadOptions { Limits = new() { MaxTreeInput = 1000 } };

        Assert.Null(SourceText.Load(Gzip(new byte[1000]), options, null).Fault);
        Assert.Equal("SG1308", SourceText.Load(Gzip(new byte[1001]), options, null).Fault.Kind.Code);
    }

    [Fact]
    public void A_limit_that_cannot_be_kept_is_refused_when_it_is_set()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new ReadLimits { MaxDepth = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new ReadLimits { MaxNesting = 513 });
    }

    private static string Numbered(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));

    private static void AssertLimit(int limit, Func<int, string> document, string code, string option, ReadLimits limits = null)
    {
        var options = new ReadOptions { Limits = limits };
        byte[] below = Utf8(document(limit) + Padding), past = Utf8(document(limit + 1) + Padding);

        Assert.Null(Check(new Utf8XmlReader(below, options)));
        Assert.Null(Check(new Utf8XmlReader(new MemoryStream(below), options)));
        var refusal = Check(new Utf8XmlReader(past, options));
        Assert.Equal(code, refusal?.Code);
        Assert.Contains(option, refusal.Message);
        Assert.Equal(refusal.ToString(), Check(new Utf8XmlReader(new MemoryStream(past), options))?.ToString());
    }
}
