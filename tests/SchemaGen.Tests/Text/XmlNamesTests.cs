using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Tests.Text;

public class XmlNamesTests
{
    [Theory]
    [InlineData("a", "Name NCName QName Nmtoken Names Nmtokens")]
    [InlineData("Имя.𐀀", "Name NCName QName Nmtoken Names Nmtokens")]
    [InlineData("p:a", "Name QName Nmtoken Names Nmtokens")]
    [InlineData("p:1", "Name Nmtoken Names Nmtokens")]
    [InlineData("a:b:c", "Name Nmtoken Names Nmtokens")]
    [InlineData(":a", "Name Nmtoken Names Nmtokens")]
    [InlineData("1a", "Nmtoken Nmtokens")]
    [InlineData("a b", "Names Nmtokens")]
    [InlineData("a 1", "Nmtokens")]
    [InlineData("a  b", "")]
    [InlineData("a ", "")]
    [InlineData("a×b", "")]
    [InlineData("", "")]
    public void Strings_and_utf8_match_the_same_productions(string text, string expected)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        string[] productions = ["Name", "NCName", "QName", "Nmtoken", "Names", "Nmtokens"];
        bool[] ofText =
            [XmlNames.IsName(text), XmlNames.IsNCName(text), XmlNames.IsQName(text), XmlNames.IsNmToken(text), XmlNames.IsNames(text), XmlNames.IsNmTokens(text)];
        bool[] ofBytes =
            [XmlNames.IsName(utf8), XmlNames.IsNCName(utf8), XmlNames.IsQName(utf8), XmlNames.IsNmToken(utf8), XmlNames.IsNames(utf8), XmlNames.IsNmTokens(utf8)];

        Assert.Equal(expected, string.Join(' ', productions.Where((_, i) => ofText[i])));
        Assert.Equal(ofText, ofBytes);
    }

    [Fact]
    public void Broken_text_is_no_name()
    {
        Assert.False(XmlNames.IsName("a\uD800"));
        Assert.False(XmlNames.IsName([(byte)'a', 0xC3]));
    }

    [Theory]
    [InlineData("xs:int", "xs", "int")]
    [InlineData("int", "", "int")]
    public void A_qname_splits_and_joins(string name, string prefix, string localName)
    {
        Assert.True(XmlNames.TrySplit(name, out string first, out string second));
        Assert.True(XmlNames.TrySplit(Encoding.UTF8.GetBytes(name), out var firstBytes, out var secondBytes));

        Assert.Equal((prefix, localName), (first, second));
        Assert.Equal(name, XmlNames.Join(first, second));
        Assert.Equal(name, Encoding.UTF8.GetString(XmlNames.Join(firstBytes, secondBytes)));
    }
}
