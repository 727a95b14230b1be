using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Writing;

public class XmlOutputTests
{
    [Theory]
    [InlineData("<a b='€>' c=\"'€\">€&amp;€</a>", "<a b='&#x20AC;>' c=\"'&#x20AC;\">&#x20AC;&amp;&#x20AC;</a>")]
    [InlineData("<a><![CDATA[<]]€>]]]>€</a>", "<a><![CDATA[<]]]]>&#x20AC;<![CDATA[>]]]>&#x20AC;</a>")]
    [InlineData("<a><!--'<--><?p \"<??>€</a>", "<a><!--'<--><?p \"<??>&#x20AC;</a>")]
    [InlineData(
        "<!DOCTYPE a [<!ENTITY e '€]>'><!ENTITY % p \"€\"><!ATTLIST a b CDATA '€'>]><a>€</a>",
        "<!DOCTYPE a [<!ENTITY e '&#x20AC;]>'><!ENTITY % p \"&#x20AC;\"><!ATTLIST a b CDATA '&#x20AC;'>]><a>&#x20AC;</a>")]
    public void A_missing_character_becomes_a_reference_where_one_is_allowed(string xml, string expected) => Assert.Equal(expected, ToAscii(xml));

    [Theory]
    [InlineData("<é/>", "a name")]
    [InlineData("<a é='1'/>", "a name")]
    [InlineData("<a>&é;</a>", "a name")]
    [InlineData("<a><!-->é--></a>", "a comment")]
    [InlineData("<a><?p >é?></a>", "a processing instruction")]
    [InlineData("<!DOCTYPE a SYSTEM 'é'><a/>", "a system identifier")]
    [InlineData("<!DOCTYPE a [<!ENTITY e SYSTEM 'é'>]><a/>", "a system identifier")]
    [InlineData("<!DOCTYPE a [%é;]><a/>", "a name")]
    public void Elsewhere_it_is_an_error(string xml, string place) =>
        Assert.Contains($"(U+00E9), and XML allows no character reference in {place}", Assert.Throws<SchemaGenException>(() => ToAscii(xml)).Message);

    [Fact]
    public void Characters_survive_the_end_of_the_buffer() =>
        Assert.Equal($"<ab>{string.Concat(Enumerable.Repeat("&#x20AC;", 50_000))}</ab>", ToAscii($"<ab>{new string('€', 50_000)}</ab>"));

    private static string ToAscii(string xml)
    {
        var stream = new MemoryStream();
        using var output = new XmlOutput(stream, OutputEncoding.Choose(new() { Encoding = "ASCII" }));
        output.Write(Encoding.UTF8.GetBytes(xml));
        output.Complete();
        return Encoding.ASCII.GetString(stream.ToArray());
    }
}
