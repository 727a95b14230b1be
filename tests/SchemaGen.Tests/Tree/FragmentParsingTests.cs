using SchemaGen.Tree;

namespace SchemaGen.Tests.Tree;

public class FragmentParsingTests
{
    [Fact]
    public void Content_may_use_the_prefixes_and_entities_of_its_context()
    {
        var root = DomDocument.Parse("<!DOCTYPE r [<!ENTITY e 'chips'>]><r xmlns='urn:d' xmlns:p='urn:a&amp;b'></r>").Root;

        root.Append(DomFragment.Parse("Fish &amp; <p:b>&e;</p:b><i/>", root));

        Assert.Equal("<r xmlns='urn:d' xmlns:p='urn:a&amp;b'>Fish &amp; <p:b>chips</p:b><i/></r>", root.ToXml());
        Assert.Equal(["urn:a&b", "urn:d"], root.Elements().Select(element => element.NamespaceUri));
    }

    [Fact]
    public void Empty_content_gives_no_nodes() => Assert.Empty(DomFragment.Parse("").Nodes());

    [Theory]
    [InlineData("a\n</fragment><fragment>")]
    [InlineData("a\n<p:b/>")]
    [InlineData("a\n&e;")]
    public void A_fault_is_located_in_the_content(string content)
    {
        Assert.False(DomFragment.TryParse(content, out _, out var diagnostics));
        Assert.Equal(2, diagnostics[0].Line);
    }
}
