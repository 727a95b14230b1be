using System.Text;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// The arrays and values of SOAP 1.1, section 5. WSDL files in the RPC style import this namespace and supply no file
/// for it.
/// </summary>
internal static class SoapEncodingSchema
{
    public const string Namespace = "http://schemas.xmlsoap.org/soap/encoding/";

    private const string ValueTypes =
        "string normalizedString token boolean decimal integer long int short byte float double "
            + "unsignedLong unsignedInt unsignedShort unsignedByte positiveInteger nonNegativeInteger negativeInteger "
            + "nonPositiveInteger "
            + "dateTime date time duration anyURI QName base64Binary hexBinary";

    public static SchemaSource Source() => SchemaSource.FromBytes("soap-encoding.xsd", Encoding.UTF8.GetBytes($"""
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:e="{Namespace}" targetNamespace="{Namespace}">
          <attribute name="arrayType" type="string"/>
          <attribute name="offset" type="string"/>
          <attribute name="position" type="string"/>
          <attribute name="root" type="boolean"/>
          <attributeGroup name="commonAttributes">
            <attribute name="id" type="ID"/><attribute name="href" type="anyURI"/>
            <anyAttribute namespace="##other" processContents="lax"/>
          </attributeGroup>
          <attributeGroup name="arrayAttributes"><attribute ref="e:arrayType"/><attribute ref="e:offset"/></attributeGroup>
          <group name="Members"><sequence><any processContents="lax" minOccurs="0" maxOccurs="unbounded"/></sequence></group>
          <complexType name="Array">
            <group ref="e:Members"/><attributeGroup ref="e:arrayAttributes"/><attributeGroup ref="e:commonAttributes"/>
          </complexType>
          <complexType name="Struct"><group ref="e:Members"/><attributeGroup ref="e:commonAttributes"/></complexType>
          <element name="Array" type="e:Array"/>
          <simpleType name="base64"><restriction base="base64Binary"/></simpleType>
          {string.Concat(ValueTypes.Split(' ').Select(ValueType))}
        </schema>
        """));

    private static string ValueType(string name) => $"""
        <complexType name="{name}">
          <simpleContent><extension base="{name}"><attributeGroup ref="e:commonAttributes"/></extension></simpleContent>
        </complexType>
        """;
}
