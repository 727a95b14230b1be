using SchemaGen.Resources;

namespace SchemaGen.Tests.Resources;

public class UriReferencesTests
{
    [Theory]
    [InlineData("/C# 100%/é/a.xsd", "b.xsd", "/C# 100%/é/b.xsd")]
    [InlineData("/a%20b/a.xsd", "c%20d/%C3%A9.xsd", "/a%20b/c d/é.xsd")]
    [InlineData("/x/y/a.xsd", @"..\common\b.xsd", "/x/common/b.xsd")]
    [InlineData("/x/a.xsd", "../../../b.xsd", "/b.xsd")]
    [InlineData("/x/a.xsd", "C#/100%.xsd", "/x/C#/100%.xsd")]
    [InlineData("/x/a.xsd", "", "/x/a.xsd")]
    [InlineData("/x/a.xsd", "sub/", "/x/sub/")]
    [InlineData("/x/a.xsd", "file:///y/b%20c.xsd", "/y/b c.xsd")]
    [InlineData("file://localhost/x%20y/a.xsd", "b.xsd", "/x y/b.xsd")]
    [InlineData("x/a.xsd", "../../b.xsd", "../b.xsd")]
    [InlineData(null, "./b.xsd", "b.xsd")]
    public void A_local_reference_gives_a_path(string baseUri, string reference, string expected) =>
        Assert.Equal(expected.Replace('/', Path.DirectorySeparatorChar), UriReferences.Resolve(baseUri, reference));

    // The examples of RFC 3986, 5.4.
    [Theory]
    [InlineData("g", "http://a/b/c/g")]
    [InlineData("/g", "http://a/g")]
    [InlineData("//g", "http://g")]
    [InlineData("?y", "http://a/b/c/d;p?y")]
    [InlineData("#s", "http://a/b/c/d;p?q#s")]
    [InlineData("", "http://a/b/c/d;p?q")]
    [InlineData("..", "http://a/b/")]
    [InlineData("../../../g", "http://a/g")]
    [InlineData("g?y/../x", "http://a/b/c/g?y/../x")]
    [InlineData("urn:x:y", "urn:x:y")]
    public void A_remote_base_gives_a_uri(string reference, string expected) => Assert.Equal(expected, UriReferences.Resolve("http://a/b/c/d;p?q", reference));
}
