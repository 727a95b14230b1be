using SchemaGen.Parsing;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class NamespaceTests
{
    [Fact]
    public void The_default_namespace_reaches_elements_but_not_attributes() =>
        Assert.Equal("<{u}a k='1'>|<{u}b k='2'>|</b>|<b>|</b>|</a>", Tokens("<a xmlns='u' k='1'><b k='2'/><b xmlns=''/></a>"));

    [Fact]
    public void A_repeated_name_follows_the_binding_in_scope() => Assert.Equal(
        "<r>|<g>|<{u}p:a {u}p:k='1'>|</p:a>|</g>|<g>|<{v}p:a {v}p:k='1'>|</p:a>|</g>|<g>|<{u}p:a {u}p:k='1'>|</p:a>|</g>|</r>",
        Tokens("<r xmlns:p='u'><g><p:a p:k='1'/></g><g xmlns:p='v'><p:a p:k='1'/></g><g><p:a p:k='1'/></g></r>"));

    [Fact]
    public void Bindings_last_through_the_end_tag_and_no_longer()
    {
        using var reader = At(XmlTokenKind.EndElement, "<a><b xmlns:p='u'/>x</a>" + Padding);

        Assert.Equal(("u", ""), (reader.LookupNamespace("p"), reader.LookupNamespace("")));
        reader.Read();
        Assert.Null(reader.LookupNamespace("p"));
    }

    [Fact]
    public void Bindings_do_not_outlive_an_abandoned_reader()
    {
        At(XmlTokenKind.StartElement, "<p:a xmlns:p='u' xmlns='v'>").Dispose();

        Assert.Equal("SG1011", Error("<p:a/>").Code);
        Assert.Equal("<a>|</a>", Tokens("<a/>"));
    }

    [Theory]
    [InlineData("<p:b/>", "SG1011")]
    [InlineData("<b p:k=''/>", "SG1011")]
    [InlineData("<g xmlns:p='u'><p:b/><p:b/></g><g><p:b/></g>", "SG1011")]
    [InlineData("<b xmlns:p=''/>", "SG1012")]
    [InlineData("<b xmlns:xml='u'/>", "SG1012")]
    [InlineData("<b xmlns:xmlns='u'/>", "SG1012")]
    [InlineData("<b xmlns='http://www.w3.org/XML/1998/namespace'/>", "SG1012")]
    [InlineData("<xmlns:b/>", "SG1012")]
    [InlineData("<b:/>", "SG1013")]
    [InlineData("<xml:1/>", "SG1013")]
    [InlineData("<?p:q?>", "SG1013")]
    [InlineData("<g xmlns:p='u' xmlns:q='u'><b p:k='' q:k=''/></g>", "SG1005")]
    [InlineData("<g xmlns:p='u' xmlns:q='v'><b p:k='' q:k=''/><h xmlns:q='u'><b p:k='' q:k=''/></h></g>", "SG1005")]
    public void A_breach_of_the_namespace_rules_is_refused(string content, string code) => Assert.Equal(code, Error($"<a>{content}</a>{Padding}").Code);

    [Fact]
    public void Equal_expanded_names_are_found_among_many_attributes() => Assert.Equal(
        "SG1005", Error($"<a xmlns:p='u' xmlns:q='u'{string.Concat(Enumerable.Range(0, 50).Select(i => $" p:k{i}=''"))} q:k7=''/>").Code);

    [Fact]
    public void Without_namespaces_a_colon_is_a_letter() => Assert.Equal(
        "<p:a xmlns='u'>|<:>|</:>|<q:b q:k=''>|</q:b>|</p:a>", Tokens("<p:a xmlns='u'><:/><q:b q:k=''/></p:a>", new ReadOptions { Namespaces = false }));
}
