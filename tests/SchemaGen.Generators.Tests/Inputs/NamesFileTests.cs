namespace SchemaGen.Generators.Tests.Inputs;

public class NamesFileTests
{
    private static readonly string Schema = TestSchemas.Wrap("""
        <xs:complexType name="wptType"><xs:attribute name="lat" type="xs:int"/><xs:attribute name="lon" type="xs:int"/></xs:complexType>
        <xs:simpleType name="fixType"><xs:restriction base="xs:string"><xs:enumeration value="2d"/></xs:restriction></xs:simpleType>
        """, "targetNamespace='urn:track'");

    [Fact]
    public void Namespaces_types_members_and_values_are_renamed() => With("""
        <namespace from="urn:track" to="Geo"/>
        <type from="WptType" to="Waypoint"><member from="Lat" to="Latitude"/></type>
        <type from="FixType"><value from="_2d" to="Flat"/></type>
        """).Run("""
        using App.Gps;
        Assert.Equal("5", new App.Gps.Geo.Waypoint { Latitude = 5 }.Xml.GetAttribute("lat"));
        Assert.Equal("2d", App.Gps.Geo.FixType.Flat.ToXml());
        """);

    [Theory]
    [InlineData("<type from='WptTyp' to='A'/>", "SG5007", "Did you mean 'WptType'?")]
    [InlineData("<type from='WptType' to='FixType'/>", "SG5006", "already in use")]
    [InlineData("<type from='WptType'><member from='Lat' to='Lon'/></type>", "SG5006", "already in use")]
    [InlineData("<type from='WptType'><member from='Lat' to='Save'/></type>", "SG5006", "reserved")]
    [InlineData("<type from='WptType' to='A { }'/>", "SG5006", "cannot be a generated name")]
    [InlineData("<type from='WptType'/>", "SG5006", "needs the attribute 'to'")]
    [InlineData("<class from='WptType' to='A'/>", "SG5006", "expected 'namespace' or 'type'")]
    public void A_faulty_entry_is_reported_at_its_line(string entry, string code, string words)
    {
        var fault = Assert.Single(With(entry).Diagnostics);

        Assert.Equal((code, 1), (fault.Id, fault.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Contains(words, fault.GetMessage(null), StringComparison.Ordinal);
    }

    private static Generation With(string entries) => new TestProject().Add("gps.xsd", Schema).Add("names.xml", $"<schemagen-names>\n{entries}</schemagen-names>").Generate();
}
