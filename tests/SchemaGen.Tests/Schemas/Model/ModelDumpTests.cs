using SchemaGen.Tests.Schemas.Xsd;

namespace SchemaGen.Tests.Schemas.Model;

public class ModelDumpTests
{
    [Fact]
    public void Each_component_is_written_once_even_when_it_is_recursive_and_anonymous()
    {
        var model = Schema.Load("""
            <xs:element name="menu">
              <xs:complexType><xs:group ref="Items"/><xs:anyAttribute namespace="##other" processContents="lax"/></xs:complexType>
              <xs:key name="ids"><xs:selector xpath=".//item"/><xs:field xpath="@id"/></xs:key>
            </xs:element>
            <xs:group name="Items"><xs:sequence>
              <xs:element name="item" maxOccurs="unbounded">
                <xs:complexType mixed="true"><xs:group ref="Items" minOccurs="0"/><xs:attribute name="id" type="Id" use="required"/></xs:complexType>
              </xs:element>
            </xs:sequence></xs:group>
            <xs:simpleType name="Id" final="list"><xs:restriction base="xs:token"><xs:maxLength value="8"/></xs:restriction></xs:simpleType>
            """).Clean();

        Assert.Equal(
            """
            no namespace
              element menu: (menu)
                key ids: .//item (@id)
              complex type (menu): elements
                group Items
                any attribute not in (##local), lax
              group Items
                sequence
                  element item [1..*]: (item)
              complex type (item): mixed
                group Items [0..1]
                attribute id: Id, required
              simple type Id: restricts xs:token, final list
                maxLength '8'

            """,
            model.Dump());
    }
}
