namespace SchemaGen.Tests.Schemas.Xsd;

/// <summary>Two files for one namespace.</summary>
public sealed class CopyTests : IDisposable
{
    private const string Original = """
        <xs:attribute name="href" type="xs:anyURI"/>
        <xs:complexType name="Link">
          <xs:sequence><xs:element name="a"/><xs:element name="b"/></xs:sequence>
          <xs:attribute name="x"/><xs:attribute name="y"/>
        </xs:complexType>
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<xs:attribute name='href' type='xs:anyURI'/>")]
    [InlineData("<xs:attribute type='s:anyURI' name='href' xmlns:s='http://www.w3.org/2001/XMLSchema'/><xs:element name='more'/>")]
    [InlineData("""
        <xs:complexType name="Link" mixed="false">
          <xs:sequence><xs:element name="a" minOccurs="1"/><xs:element name="b" type="xs:anyType"/></xs:sequence>
          <xs:attribute name="y" use="optional"/><xs:attribute name="x" form="unqualified"/>
        </xs:complexType>
        """)]
    public void Equal_components_count_once_whatever_their_order_spelling_or_extent(string copy) =>
        Assert.Single(LoadBoth(copy).Clean().Attributes);

    [Theory]
    [InlineData("<xs:attribute name='href' type='xs:string'/>")]
    [InlineData("""
        <xs:complexType name="Link">
          <xs:sequence><xs:element name="b"/><xs:element name="a"/></xs:sequence>
          <xs:attribute name="x"/><xs:attribute name="y"/>
        </xs:complexType>
        """)]
    public void Components_that_differ_clash(string copy) => Assert.Equal("SG2015", LoadBoth(copy).OnlyError().Code);

    private SchemaGen.Schemas.Xsd.XsdLoadResult LoadBoth(string copy) => Schema.LoadFiles(
        _folder.Write("original.xsd", Schema.In("urn:link", Original)),
        _folder.Write("copy.xsd", Schema.In("urn:link", copy)));
}
