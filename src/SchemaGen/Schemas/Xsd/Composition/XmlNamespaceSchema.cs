using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>The attributes of the <c>xml:</c> namespace, so that no schema needs a copy of xml.xsd.</summary>
internal static class XmlNamespaceSchema
{
    private static ReadOnlySpan<byte> Text => """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
          <attribute name="lang">
            <simpleType>
              <union memberTypes="language">
                <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
              </union>
            </simpleType>
          </attribute>
          <attribute name="space">
            <simpleType><restriction base="NCName"><enumeration value="default"/><enumeration value="preserve"/></restriction></simpleType>
          </attribute>
          <attribute name="base" type="anyURI"/>
          <attribute name="id" type="ID"/>
          <attributeGroup name="specialAttrs">
            <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
          </attributeGroup>
        </schema>
        """u8;

    public static SchemaDocument Read()
    {
        var document = new SchemaDocument("xml.xsd", "");
        SchemaSource.FromBytes(document.Location, Text.ToArray()).ReadInto(document, new SchemaOptions());
        return document;
    }
}
