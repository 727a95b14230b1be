using System.Text;

namespace SchemaGen.Tests.Validation;

public class PredictionTests
{
    private const string Schema = """
        <xs:element name="shop">
          <xs:complexType>
            <xs:sequence>
              <xs:element name="order" type="t:Order" maxOccurs="unbounded"/>
              <xs:element name="stock" minOccurs="0">
                <xs:complexType><xs:sequence><xs:element name="bin" type="t:Bin" maxOccurs="3"/></xs:sequence></xs:complexType>
                <xs:unique name="bins"><xs:selector xpath="t:bin"/><xs:field xpath="t:place/t:row"/></xs:unique>
              </xs:element>
            </xs:sequence>
          </xs:complexType>
        </xs:element>
        <xs:complexType name="Order">
          <xs:sequence>
            <xs:element name="day" type="xs:date" nillable="true"/>
            <xs:element ref="t:party" minOccurs="0"/>
            <xs:element name="line" type="t:Line" minOccurs="2" maxOccurs="4"/>
            <xs:element name="note" type="t:Note" minOccurs="0"/>
            <xs:element name="unit" type="xs:token" fixed="kg" minOccurs="0"/>
            <xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
          </xs:sequence>
          <xs:attribute name="id" type="xs:ID"/>
          <xs:attribute name="rush" type="xs:boolean"/>
        </xs:complexType>
        <xs:element name="party" type="t:Party"/>
        <xs:element name="buyer" type="t:Party" substitutionGroup="t:party"/>
        <xs:complexType name="Party">
          <xs:all><xs:element name="name" type="xs:string"/><xs:element name="kind" type="xs:QName" minOccurs="0"/></xs:all>
        </xs:complexType>
        <xs:complexType name="Line">
          <xs:sequence>
            <xs:choice><xs:element name="count" type="xs:positiveInteger"/><xs:element name="free"><xs:complexType/></xs:element></xs:choice>
            <xs:element name="line" type="t:Line" minOccurs="0"/>
          </xs:sequence>
          <xs:attribute name="sku" use="required">
            <xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="\d-[A-Z]"/></xs:restriction></xs:simpleType>
          </xs:attribute>
        </xs:complexType>
        <xs:complexType name="Gift">
          <xs:complexContent><xs:extension base="t:Line"><xs:attribute name="to"/></xs:extension></xs:complexContent>
        </xs:complexType>
        <xs:complexType name="Note" mixed="true">
          <xs:choice minOccurs="0" maxOccurs="unbounded">
            <xs:element name="b" type="xs:string"/><xs:any namespace="##other" processContents="skip"/>
          </xs:choice>
        </xs:complexType>
        <xs:complexType name="Bin">
          <xs:sequence>
            <xs:element name="place"><xs:complexType><xs:sequence><xs:element name="row" type="xs:int"/></xs:sequence></xs:complexType></xs:element>
          </xs:sequence>
        </xs:complexType>
        """;

    private const string Document = """
        <shop xmlns="urn:t" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <order rush="true">
            <day>2026-01-31</day>
            <party><kind xmlns:k="urn:k">k:firm</kind><name>Ann &amp; Co</name></party>
            <line sku="1-A"><count>2</count><line sku="2-B"><free/></line></line>
            <line sku='3-C' xsi:type="Gift" to="Bo"><free></free></line>
            <note>See <b>this</b> <b>now</b>.<s xmlns="urn:s" a="1">x</s><s xmlns="urn:s"><s/></s><b/></note>
            <!-- weighed --> <unit>kg</unit>
          </order>
          <!-- next -->
          <t:order xmlns:t="urn:t" id="b">
            <t:day xsi:nil="true"/>
            <buyer xmlns="urn:t"><name>Bo</name></buyer>
            <line sku="4-D"><count><![CDATA[1]]></count></line>
            <line sku="5-E"><count >3</count ></line>
            <line sku="6-F"><count>4</count></line>
            <x:more xmlns:x="urn:x"><x:any a="1">text</x:any></x:more>
          </t:order>
          <stock><bin><place><row>1</row></place></bin><bin><place><row>2</row></place></bin></stock>
        </shop>
        """;

    private static readonly string[] _words =
    [
        "<count>1</count>", "<count>0</count>", "<free/>", "<line sku='9-Z'><free/></line>", "<line><free/></line>", "<day>2026-02-30</day>",
        "<name>Cy</name>", "<b/>", "<bin><place><row>1</row></place></bin>", "<order/>", "<t:line sku='7-G'><t:free/></t:line>", "</line>",
        " xmlns='urn:other'", " xmlns:t='urn:x'", " xmlns:k=''", " rush='1'", " id='b'", " xsi:nil='true'", "1", "x", " ", "\r\n", "&#32;", "<!--c-->",
    ];

    [Fact]
    public void Reading_ahead_gives_the_same_diagnostics_and_tree_for_mutated_documents()
    {
        var set = TestSchemas.Of(Schema, """targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified" """);
        var random = new Random(13);
        int valid = 0;

        Assert.True(ValidationTranscript.AssertReadingAheadChangesNothing(set, Padded(Document)));
        for (int i = 0; i < 1500; i++)
        {
            if (ValidationTranscript.AssertReadingAheadChangesNothing(set, Padded(Mutations.Of(Document, _words, random))))
                valid++;
        }

        Assert.InRange(valid, 50, 1400);
    }

    // The fast path leaves the last bytes of its input to the tokenizer.
    private static byte[] Padded(string xml) => Encoding.UTF8.GetBytes(xml + new string(' ', 100));
}
