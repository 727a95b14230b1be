using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.XInclude;

namespace SchemaGen.Tests.XInclude;

public sealed class XIncludeProcessorTests : IDisposable
{
    private const string Xi = "xmlns:xi='http://www.w3.org/2001/XInclude'";

    private readonly TempFolder _temp = new();
    private readonly ReadOptions _options;

    public XIncludeProcessorTests()
    {
        _options = new ReadOptions { Resolver = ResourceResolver.Files(_temp.Root) };
        _temp.Write("parts.xml", "<parts xmlns:p='urn:p'>\n<a xml:id='one'><b/></a>\n<p:c>t<![CDATA[u]]></p:c></parts>");
    }

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("one", "a")]
    [InlineData("element(one/1)", "b")]
    [InlineData("element(/1/2)", "c")]
    [InlineData("other(^)) element(/9)element(/1/1)", "a")]
    [InlineData("xmlns(q=urn:p)xpointer(//q:c | id('one'))", "a c")]
    [InlineData("xpointer(/)", "parts")]
    [InlineData("xpointer(/*/*/text())", "t u")]
    public void A_pointer_selects_by_its_first_part_that_finds_anything(string xpointer, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Expand($"""<xi:include href="parts.xml" xpointer="{xpointer}"/>""").Nodes().Select(n => (n as DomElement)?.LocalName ?? n.Value)));

    [Theory]
    [InlineData("<xi:include/>", "SG4001")]
    [InlineData("<xi:include href='parts.xml' parse='html'/>", "SG4001")]
    [InlineData("<xi:include href='parts.xml#one'/>", "SG4001")]
    [InlineData("<xi:include href='parts.xml' parse='text' xpointer='one'/>", "SG4001")]
    [InlineData("<xi:include href='parts.xml' accept='a&#10;b'/>", "SG4001")]
    [InlineData("<xi:fallback/>", "SG4002")]
    [InlineData("<xi:include href='main.xml'/>", "SG4003")]
    [InlineData("<xi:include xpointer='element(/1)'/>", "SG4003")]
    [InlineData("<xi:include href='parts.xml' xpointer='element(/1'/>", "SG4004")]
    [InlineData("<xi:include href='parts.xml' xpointer='two'/>", "SG4005")]
    [InlineData("<xi:include href='parts.xml' xpointer='xpointer(range(/))'/>", "SG4005")]
    [InlineData("<xi:include href='parts.xml' xpointer='xpointer(//@*)'><xi:fallback/></xi:include>", "SG4006")]
    [InlineData("<xi:include href='gone.xml'/>", "SG1202")]
    [InlineData("<xi:include href='../outside.xml'/>", "SG1201")]
    public void A_failure_is_located_and_leaves_the_tree_as_it_was(string faulty, string code)
    {
        var document = Load($"<xi:include href='parts.xml'/>\n{faulty}");
        string before = document.ToXml();

        Assert.False(new XIncludeProcessor(_options).TryProcess(document, out _, out var diagnostics));

        Assert.Equal((code, _temp.PathOf("main.xml"), 2), (diagnostics[0].Code, diagnostics[0].File, diagnostics[0].Line));
        Assert.Equal(before, document.ToXml());
    }

    [Fact]
    public void Without_a_resolver_no_file_is_read() => Assert.Contains(
        "ReadOptions.Resolver", Assert.Throws<SchemaGenException>(() => new XIncludeProcessor().Process(Load("<xi:include href='parts.xml'/>"))).Message);

    [Fact]
    public void A_fallback_is_processed_in_turn_and_reported()
    {
        var document = Load("<xi:include href='gone.xml'><xi:fallback>no <em><xi:include href='parts.xml' xpointer='one'/></em></xi:fallback></xi:include>");
        var reported = new List<XmlDiagnostic>();

        new XIncludeProcessor(_options) { OnDiagnostic = reported.Add }.Process(document);

        Assert.Equal(["em", "a", "b"], document.Root.Descendants().Select(e => e.LocalName));
        Assert.Equal(("SG4008", XmlDiagnosticSeverity.Warning), (Assert.Single(reported).Code, reported[0].Severity));
    }

    [Fact]
    public void Nested_files_keep_their_bases_and_their_lines()
    {
        _temp.Write("my wing/hall.xml", $"<hall {Xi}><xi:include href='cases/amber.xml'/></hall>");
        string amber = _temp.Write("my wing/cases/amber.xml", "\n\n<exhibit/>");

        var hall = Expand("<xi:include href='my wing/hall.xml'/>").FirstElement;

        Assert.Equal(("my%20wing/hall.xml", "cases/amber.xml"), (hall.GetAttribute("xml:base"), hall.FirstElement.GetAttribute("xml:base")));
        Assert.Equal((amber, new XmlLocation(amber, 3, 1)), (hall.FirstElement.BaseUri, hall.FirstElement.Location));
    }

    [Fact]
    public void A_validity_error_in_included_content_names_its_own_file_and_line()
    {
        string count = _temp.Write("count.xml", "<!-- stock -->\n<count>many</count>");
        var schema = SchemaSet.Load(_temp.Write("r.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema">
              <element name="r"><complexType><sequence><element name="count" type="int"/></sequence></complexType></element>
            </schema>
            """));
        var document = Load("<xi:include href='count.xml'/>");

        new XIncludeProcessor(_options) { FixBase = false }.Process(document);

        var error = Assert.Single(schema.Validate(document).Diagnostics);
        Assert.Equal((count, 2, "/r/count"), (error.File, error.Line, error.Path));
    }

    [Fact]
    public void A_pointer_sees_its_own_document_before_inclusion_and_another_after()
    {
        _temp.Write("two.xml", $"<t {Xi}><xi:include href='parts.xml' xpointer='xpointer(/*/*)'/><z/><xi:include xpointer='element(/1/2)'/></t>");

        Assert.Equal(["a", "c", "z", "z"], Expand("<xi:include href='two.xml'/>").FirstElement.Elements().Select(e => e.LocalName));
        Assert.Equal("c", Expand("<xi:include href='two.xml' xpointer='element(/1/2)'/>").FirstElement.LocalName);
    }

    [Fact]
    public void A_document_without_a_path_gets_relative_bases()
    {
        var document = DomDocument.Parse("<r><include xmlns='http://www.w3.org/2003/XInclude' href='parts.xml'/></r>");

        new XIncludeProcessor(_options).Process(document);

        Assert.Equal("parts.xml", document.Root.FirstElement.GetAttribute("xml:base"));
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 0)]
    public void The_fix_ups_can_be_turned_off(bool fix, int attributes)
    {
        var document = Load("<s xml:lang='de'><xi:include href='parts.xml' xpointer='element(one/1)'/></s>");

        new XIncludeProcessor(_options) { FixBase = fix, FixLanguage = fix }.Process(document);

        Assert.Equal(attributes, document.Descendants("b").Single().Attributes.Count(a => a.Prefix == "xml"));
    }

    [Fact]
    public void An_included_element_keeps_its_defaults_and_the_prefixes_in_its_values()
    {
        _temp.Write("typed.xml", "<!DOCTYPE t [<!ATTLIST v unit CDATA 'kg'>]><t xmlns:p='urn:p'><v type='p:T'/></t>");

        var saved = DomDocument.Parse(Expand("<xi:include href='typed.xml' xpointer='element(/1/1)'/>").ToXml()).Root.FirstElement;

        Assert.Equal(("kg", "urn:p"), (saved.GetAttribute("unit"), saved.LookupNamespace("p")));
    }

    [Fact]
    public void An_unparsed_entity_comes_along()
    {
        _temp.Write("art/fig.xml", "<!DOCTYPE f [<!NOTATION png SYSTEM 'png'><!ENTITY e SYSTEM 'e.png' NDATA png><!ATTLIST f src ENTITY #IMPLIED>]><f src='e'/>");

        var dtd = DomDocument.Parse(Expand("<xi:include href='art/fig.xml'/>").Document.ToXml()).DocumentType.CopyDefinition();

        Assert.Equal(("art/e.png", "png"), (dtd.FindEntity("e").SystemId, dtd.FindNotation("png").SystemId));
    }

    [Fact]
    public void Text_is_decoded_strictly()
    {
        string path = _temp.Write("t.txt", [(byte)'<', (byte)'\n', 0xE9]);

        Assert.Equal("<\né", Expand("<xi:include href='t.txt' parse='text' encoding='latin1'/>").Value);
        var error = Assert.Throws<SchemaGenException>(() => Expand("<xi:include href='t.txt' parse='text'/>")).Diagnostics[0];
        Assert.Equal(new XmlLocation(path, 2, 1), error.Location);
    }

    [Fact]
    public void Only_the_given_subtree_is_processed()
    {
        var root = Load("<s><xi:include href='parts.xml'/><xi:include href='parts.xml'/></s><xi:include href='gone.xml'/>").Root;

        Assert.Equal(2, new XIncludeProcessor(_options).Process(root.FirstElement));
        Assert.Equal("include", root.LastElement.LocalName);
    }

    [Theory]
    [InlineData(128, null)]
    [InlineData(129, "MaxNesting")]
    public void Nesting_is_limited(int files, string limit)
    {
        for (int i = 1; i <= files; i++)
            _temp.Write($"{i}.xml", i == files ? "<end/>" : $"<xi:include {Xi} href='{i + 1}.xml'/>");

        AssertLimit(limit, "<xi:include href='1.xml'/>");
    }

    [Theory]
    [InlineData(1023, null)]
    [InlineData(1024, "MaxDepth")]
    public void The_depth_of_the_result_is_limited(int depth, string limit)
    {
        _temp.Write("deep.xml", Repeat("<a>", depth) + Repeat("</a>", depth));

        AssertLimit(limit, "<xi:include href='deep.xml'/>");
    }

    [Theory]
    [InlineData(256, null)]
    [InlineData(257, "MaxExpansion")]
    public void Expansion_is_limited(int copies, string limit)
    {
        _temp.Write("64k.txt", new string('x', 64 * 1024));

        AssertLimit(limit, Repeat("<xi:include href='64k.txt' parse='text'/>", copies));
    }

    [Fact]
    public void Exponential_inclusion_is_refused_even_when_it_gives_nothing()
    {
        static string Level(int i) =>
            $"<xi:include xml:id='l{i}' href='gone.xml'><xi:fallback>{Repeat($"<xi:include xpointer='l{i + 1}'/>", 4)}</xi:fallback></xi:include>";

        string levels = string.Concat(Enumerable.Range(0, 30).Select(Level)) + "<xi:include xml:id='l30' href='gone.xml'><xi:fallback/></xi:include>";

        AssertLimit("MaxExpansion", levels, new ReadLimits { MaxExpansion = 100_000 });
    }

    [Fact]
    public void An_exponential_pointer_is_refused() => AssertLimit(
        "MaxExpansion",
        $"<xi:include href='parts.xml' xpointer='xpointer({Repeat("//node()[", 30)}0{Repeat("]", 30)})'/>",
        new ReadLimits { MaxExpansion = 100_000 });

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private void AssertLimit(string limit, string content, ReadLimits limits = null)
    {
        Assert.Equal(limit is null, new XIncludeProcessor(_options with { Limits = limits }).TryProcess(Load(content), out _, out var diagnostics));
        Assert.All(diagnostics, diagnostic => Assert.Contains(limit, diagnostic.Message));
    }

    private DomDocument Load(string content) => DomDocument.Load(_temp.Write("main.xml", $"<r {Xi}>{content}</r>"));

    private DomElement Expand(string content)
    {
        var document = Load(content);
        new XIncludeProcessor(_options).Process(document);
        return document.Root;
    }
}
