namespace SchemaGen.Generators.Tests.Emit;

public class EnumConversionTests
{
    private static readonly Generation Generated = TestProject.Of($"""
        <xs:simpleType name="Level">{Listing("xs:int", "1 2 -30")}</xs:simpleType>
        <xs:simpleType name="TypeCode">{Listing("xs:token", "380 081")}</xs:simpleType>
        <xs:simpleType name="Rate">{Listing("xs:decimal", "7.50 19")}</xs:simpleType>
        <xs:simpleType name="Color">{Listing("xs:string", "red green blue")}</xs:simpleType>
        <xs:simpleType name="T">{Listing("Color", "green blue")}</xs:simpleType>
        <xs:complexType name="Code">
          <xs:simpleContent><xs:extension base="xs:token"><xs:attribute name="list"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:complexType name="Count"><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>
        <xs:element name="verb"><xs:complexType><xs:simpleContent>{Listing("Code", "Add Drop")}</xs:simpleContent></xs:complexType></xs:element>
        <xs:element name="wheels"><xs:complexType><xs:simpleContent>{Listing("Count", "2 4")}</xs:simpleContent></xs:complexType></xs:element>
        """).Generate();

    [Fact]
    public void An_enum_of_numbers_converts_by_value_whatever_its_XML_type() => Run("""
        Assert.Equal((Level._2, -30), (TestSchema.FromNumber<Level>(2), Level.Minus30.ToNumber()));
        Assert.Equal(("081", 380), (TestSchema.FromNumber<App.Test.TypeCode>(81).ToXml(), App.Test.TypeCode._380.ToNumber()));
        Assert.Equal(7.5m, TestSchema.FromNumber<Rate>(7.5m).ToNumber());
        """);

    [Fact]
    public void One_enum_converts_to_another_by_its_spelling() => Run("""
        Assert.Equal(Color.Green, TestSchema.ParseValue<Color>(T.Green.ToXml()));
        Assert.Equal(T.Blue, TestSchema.ParseValue<T>(Color.Blue.ToXml()));
        """);

    [Fact]
    public void A_value_that_the_enum_lacks_is_refused_with_those_that_it_has() => Run("""
        Assert.Contains("SG3009: '0' is not a value of 'Level'; expected '1'", Assert.Throws<SchemaGenException>(() => TestSchema.FromNumber<Level>(0)).Message);
        Assert.Contains("expected 'green' or 'blue'", Assert.Throws<SchemaGenException>(() => TestSchema.ParseValue<T>("red")).Message);
        Assert.Throws<ArgumentException>(() => TestSchema.ParseValue<DayOfWeek>("Monday"));
        """);

    [Fact]
    public void An_enumeration_in_simple_content_has_an_enum_and_keeps_its_property() => Run("""
        Verb verb = VerbValue.Drop;
        string value = verb.Value;
        Assert.Equal(("<verb>Drop</verb>", "Drop"), (verb.ToXml(), value));
        Assert.Equal(VerbValue.Add, Verb.Parse("<verb> Add </verb>").ToEnum());

        Wheels wheels = WheelsValue._4;
        Assert.Equal((4, WheelsValue._2), (wheels.Value, Wheels.Parse("<wheels>02</wheels>").ToEnum()));
        """);

    private static void Run(string statements) => Generated.Run("using App.Test;" + statements);

    private static string Listing(string baseType, string values) =>
        $"<xs:restriction base='{baseType}'>{string.Concat(values.Split(' ').Select(value => $"<xs:enumeration value='{value}'/>"))}</xs:restriction>";
}
