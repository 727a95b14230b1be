using System.Globalization;
using System.Numerics;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath;
using static SchemaGen.Tests.XPath.Queries;

namespace SchemaGen.Tests.XPath;

public class XPathQueryTests
{
    public static TheoryData<string, string, object> Values => new()
    {
        { "'a'", "xs:string", "a" },
        { "1 = 1", "xs:boolean", true },
        { "xs:byte(7)", "xs:byte", 7L },
        { "100000000000000000000", "xs:integer", BigInteger.Pow(10, 20) },
        { "0.1 + 0.2", "xs:decimal", 0.3m },
        { "0.000000000000000000000000000001", "xs:decimal", new XsdDecimal(1, 30) },
        { "xs:float(1.5)", "xs:float", 1.5f },
        { "1e3", "xs:double", 1000.0 },
        { "xs:date('2024-02-29Z')", "xs:date", XsdDate.Parse("2024-02-29Z") },
        { "xs:dayTimeDuration('PT36H')", "xs:dayTimeDuration", XsdDuration.Parse("P1DT12H") },
        { "QName('urn:a', 'b')", "xs:QName", new ExpandedName("urn:a", "b") },
        { "xs:base64Binary('AQI=')", "xs:base64Binary", new byte[] { 1, 2 } },
    };

    [Theory]
    [MemberData(nameof(Values), DisableDiscoveryEnumeration = true)]
    public void An_atomic_value_has_its_type_and_a_dotnet_value_that_can_be_given_back(
        string expression, string type, object value)
    {
        var item = Assert.Single(XPathQuery.Parse(expression).Evaluate(null));
        var same =
            XPathQuery.Parse($"$v eq ({expression})").Evaluate(null, new Dictionary<string, object> { ["v"] = value });

        Assert.Equal((type, null), (item.TypeName, item.Node));
        Assert.Equal(value, item.Value);
        Assert.True((bool)same[0].Value);
    }

    [Fact]
    public void Nodes_are_the_trees_own()
    {
        var document = DomDocument.Parse("<a xmlns:p='u' x='1'>\n <b/>t<![CDATA[u]]><!--c--></a>");

        var items = XPathQuery.Parse("/, a/@x, a/node()").Evaluate(document);

        var children = document.Root.Nodes().ToList();
        DomNode[] expected =
            [document, document.Root.Attributes[1], children[0], children[1], children[2], children[4]];
        Assert.Equal(expected, items.Select(item => item.Node));
        Assert.Equal("tu", items[4].ToString());
    }

    [Fact]
    public void Any_node_can_be_the_context()
    {
        var root = DomDocument.Parse("<a><b x='1'/>t<b x='2'/></a>").Root;

        Assert.Equal("2 t", Outcome("string(.), ../preceding-sibling::text()", root.Elements().Last().Attributes[0]));
    }

    [Fact]
    public void An_element_outside_a_document_is_its_own_root()
    {
        var element = new DomElement("{urn:a}a");
        element.Append(new DomElement("b", "1")).SetAttribute("{urn:c}c", "2");

        Assert.Equal("urn:a 1 2", Outcome("namespace-uri(root(b)), b, b/@*", element));
        Assert.Equal("XPDY0050", Outcome("/b", element));
    }

    [Fact]
    public void A_query_sees_every_edit_since_the_last_one()
    {
        var document = DomDocument.Parse("<a><b x='1'>t</b></a>");
        var b = document.Root.FirstElement;
        var seen = new List<string>();
        Action[] edits =
        [
            () => { },
            () => b.Attributes[0].Value = "2",
            () => b.SetAttribute("{urn:y}y", "3"),
            () => b.FirstChild.Value = "u",
            () => b.Append(new DomElement("c", "v")),
            () => b.Rename("d"),
            () => new DomElement("elsewhere").Append(b),
        ];

        foreach (var edit in edits)
        {
            edit();
            seen.Add(Outcome("a/*/(local-name(), data(@*), string())", document));
        }

        Assert.Equal(["b 1 t", "b 2 t", "b 2 3 t", "b 2 3 u", "b 2 3 uv", "d 2 3 uv", ""], seen);
    }

    [Fact]
    public void The_attributes_of_an_edited_element_are_the_trees_own()
    {
        var document = DomDocument.Parse("<a><b/></a>");
        var b = document.Root.FirstElement.SetAttribute("{urn:y}y", "3").SetAttribute("z", "4");

        var items = XPathQuery.Parse("//@*").Evaluate(document);

        Assert.Equal(
            b.Attributes.Where(attribute => !attribute.IsNamespaceDeclaration), items.Select(item => item.Node));
    }

    [Fact]
    public void A_variable_takes_collections_nodes_and_earlier_results()
    {
        var other = DomDocument.Parse("<codes><c>A</c></codes>");
        var variables = new Dictionary<string, object>
        {
            ["numbers"] = new[] { 1, 2 },
            ["none"] = null,
            ["codes"] = other,
            ["{urn:v}found"] = XPathQuery.Parse("//c").Evaluate(other),
        };
        var options = new XPathOptions { Namespaces = new Dictionary<string, string> { ["v"] = "urn:v" } };

        var items =
            XPathQuery.Parse("sum($numbers), count($none), $codes//c is $v:found", options).Evaluate(null, variables);

        Assert.Equal("3 0 true", string.Join(' ', items));
    }

    [Fact]
    public void A_variable_without_a_value_is_an_error_even_where_it_is_not_reached() =>
        Assert.Equal("XPST0008", Outcome("if (true()) then 1 else $missing"));

    [Fact]
    public void A_value_that_XPath_lacks_is_the_callers_mistake() => Assert.Throws<ArgumentException>(
        () => XPathQuery.Parse("$v").Evaluate(null, new Dictionary<string, object> { ["v"] = new object() }));

    [Fact]
    public void The_empty_prefix_names_the_namespace_of_elements_but_not_of_attributes() => Assert.Equal("1", Outcome(
        "/a/@x", "<a xmlns='urn:a' x='1'/>", new() { Namespaces = new Dictionary<string, string> { [""] = "urn:a" } }));

    [Fact]
    public void A_syntax_error_has_its_place_and_the_code_of_the_W3C()
    {
        Assert.False(XPathQuery.TryParse("a[1", out _, out var diagnostics));

        var fault = Assert.Single(diagnostics);
        Assert.Equal(("SG1801", "XPST0003"), (fault.Code, fault.Rule));
        Assert.Equal("The XPath expression is wrong at character 4: expected ']', but found the end", fault.Message);
    }

    [Fact]
    public void A_type_error_names_the_argument_and_what_it_was()
    {
        var fault = Assert.Throws<SchemaGenException>(
            () => XPathQuery.Parse("contains(*/b, 'x')").Evaluate(DomDocument.Parse("<a><b/><b/></a>")));

        Assert.Equal(
            "Argument 1 of contains() must be xs:string?, but is a sequence of 2 items", fault.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData(0, "PT0S true")]
    [InlineData(-5, "-PT5H false")]
    public void The_implicit_time_zone_is_that_of_the_options(int hours, string expected) =>
        Assert.Equal(expected, Outcome(
        "implicit-timezone(), xs:time('12:00:00') eq xs:time('12:00:00Z')",
        options: new() { ImplicitTimeZone = TimeSpan.FromHours(hours) }));

    [Fact]
    public void Doc_opens_nothing_without_a_resolver()
    {
        using var folder = new TempFolder();
        var read = new ReadOptions { BaseUri = folder.Write("codes.xml", "<c>A</c>") };
        var allowed = read with { Resolver = ResourceResolver.Files(Path.GetDirectoryName(read.BaseUri)) };

        var refusal = Assert.Throws<SchemaGenException>(
            () => XPathQuery.Parse("doc('codes.xml')", new() { Read = read }).Evaluate(null));

        Assert.Contains("XPathOptions.Read.Resolver", refusal.Message);
        Assert.Equal("false", Outcome("doc-available('codes.xml')", options: new() { Read = read }));
        Assert.Equal(
            "A true", Outcome(
                "doc('codes.xml'), doc('codes.xml') is doc('./codes.xml')", options: new() { Read = allowed }));
    }

    [Fact]
    public void The_culture_plays_no_part()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture =
            new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(
                "-1.5 -1.5E-9 -0001-01-01 -PT0.5S", Outcome(
                    "-1.5, -1.5e-9, xs:date('-0001-01-01'), xs:duration('-PT0.5S')"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Threads_share_a_query_and_a_document()
    {
        var query = XPathQuery.Parse("count(../b[@n = ('1', '2', '3', '4', '5', '6')][matches(@n, '[1-3]')]) + @n");
        var root =
            DomDocument.Parse($"<a>{string.Concat(Enumerable.Range(0, 400).Select(n => $"<b n='{n}'/>"))}</a>").Root;

        var results = root.Elements().ToList().AsParallel().AsOrdered().Select(b => (double)query.Evaluate(b)[0].Value);

        Assert.Equal(Enumerable.Range(3, 400).Select(n => (double)n), results);
    }
}
