using System.Xml.Linq;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Schemas.Xsd;

public class MutatedSchemaTests
{
    private static readonly XElement Sound = XElement.Parse(Schema.In("urn:a", """
        <xs:element name="head" type="Base" abstract="true"/>
        <xs:element name="member" type="Narrow" substitutionGroup="head">
          <xs:key name="k"><xs:selector xpath=".//e"/><xs:field xpath="@id"/></xs:key>
          <xs:keyref name="r" refer="k"><xs:selector xpath="e"/><xs:field xpath="."/></xs:keyref>
        </xs:element>
        <xs:complexType name="Base" mixed="true"><xs:group ref="G" maxOccurs="3"/><xs:attributeGroup ref="A"/></xs:complexType>
        <xs:complexType name="Narrow"><xs:complexContent><xs:restriction base="Base">
          <xs:sequence><xs:element name="e" type="Price" default="1"/></xs:sequence><xs:attribute name="id" type="Codes" use="required"/>
        </xs:restriction></xs:complexContent></xs:complexType>
        <xs:complexType name="Price"><xs:simpleContent><xs:extension base="Code"><xs:attribute ref="unit"/></xs:extension></xs:simpleContent></xs:complexType>
        <xs:group name="G"><xs:choice><xs:element name="e" type="Price"/><xs:element ref="head"/><xs:any namespace="##other"/></xs:choice></xs:group>
        <xs:attributeGroup name="A"><xs:attribute name="id"/><xs:anyAttribute processContents="lax"/></xs:attributeGroup>
        <xs:attribute name="unit" type="Either" fixed="1"/>
        <xs:simpleType name="Code"><xs:restriction base="xs:int"><xs:maxInclusive value="9"/><xs:pattern value="\d"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Codes"><xs:list itemType="Code"/></xs:simpleType>
        <xs:simpleType name="Either"><xs:union memberTypes="Code xs:date"/></xs:simpleType>
        """));

    [Fact]
    public void A_mutated_schema_loads_or_gives_located_errors()
    {
        var options = new SchemaOptions { AmbiguousContent = XmlDiagnosticSeverity.Warning, InvalidRestriction = XmlDiagnosticSeverity.Warning };
        var random = new Random(1);
        int loaded = 0;
        for (int run = 0; run < 2000; run++)
        {
            var schema = new XElement(Sound);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
                Mutate([.. schema.Descendants()], random);

            if (SchemaSet.TryParse(schema.ToString(), out var set, out var diagnostics, options))
            {
                loaded++;
                Assert.NotEmpty(set.Model.Dump());
                Assert.True(set.Check("<member xmlns='urn:a' id='1'><e xmlns=''>1</e></member>").IsWellFormed);
            }

            Assert.All(diagnostics, diagnostic => Assert.True(diagnostic.Line > 0, $"{diagnostic}\n{schema}"));
        }

        Assert.InRange(loaded, 100, 1900);
    }

    private static void Mutate(XElement[] elements, Random random)
    {
        XElement target = elements[random.Next(elements.Length)], donor = elements[random.Next(elements.Length)];
        XAttribute own = target.Attributes().ElementAtOrDefault(random.Next(2)), given = donor.Attributes().ElementAtOrDefault(random.Next(2));
        Action[] edits =
        [
            target.Remove,
            () => target.Add(new XElement(donor)),
            () => target.Name = donor.Name,
            () => own?.Remove(),
            () => own?.SetValue(given?.Value ?? ""),
            () => target.SetAttributeValue(given?.Name ?? "minOccurs", given?.Value ?? "0"),
        ];
        edits[random.Next(edits.Length)]();
    }
}
