namespace SchemaGen.Generators.Tests.Analyzers;

public class InitializerAnalyzerTests
{
    private const string Lamp = """new Line { Sku = "926-AA", Title = "Lamp", Quantity = 1 }""";

    private static readonly Analysis Models = Analysis.Of("""
        <xs:complexType name="Contact">
          <xs:choice>
            <xs:element name="email" type="xs:string"/>
            <xs:sequence><xs:element name="street" type="xs:string"/><xs:element name="city" type="xs:string"/></xs:sequence>
            <xs:element name="phone" type="xs:int" maxOccurs="unbounded"/>
          </xs:choice>
        </xs:complexType>
        <xs:complexType name="Either">
          <xs:choice>
            <xs:sequence><xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int" minOccurs="0"/></xs:sequence>
            <xs:element name="b" type="xs:int"/>
          </xs:choice>
        </xs:complexType>
        <xs:complexType name="Loop">
          <xs:choice maxOccurs="unbounded"><xs:element name="x" type="xs:int"/><xs:element name="y" type="xs:int"/></xs:choice>
        </xs:complexType>
        <xs:complexType name="Pair">
          <xs:sequence minOccurs="0"><xs:element name="from" type="xs:int"/><xs:element name="to" type="xs:int"/></xs:sequence>
          <xs:attribute name="version" type="xs:int" use="required" fixed="1"/>
        </xs:complexType>
        <xs:complexType name="Triple">
          <xs:complexContent><xs:extension base="Pair"><xs:attribute name="via" type="xs:int" use="required"/></xs:extension></xs:complexContent>
        </xs:complexType>
        <xs:complexType name="Amount">
          <xs:simpleContent><xs:extension base="xs:decimal"><xs:attribute name="unit" type="xs:string"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:complexType name="Label">
          <xs:simpleContent><xs:extension base="xs:string"><xs:attribute name="lang" type="xs:string"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:complexType name="Rate">
          <xs:simpleContent><xs:extension base="xs:decimal"><xs:attribute name="unit" type="xs:string"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:element name="tax" type="Rate" default="19"/>
        """);

    [Theory]
    [InlineData("""_ = new Contact { Email = "e", Street = "s", City = "c" };""", "SG6001 Street", "SG6001 City")]
    [InlineData("""_ = new Contact { Phone = { 1 }, Email = "e" };""", "SG6001 Email")]
    [InlineData("""_ = new Contact { Email = "e", Phone = [1] };""", "SG6001 Phone")]
    [InlineData("""static Contact Make(string email) => new() { Email = email, Phone = { 1 } };""", "SG6001 Phone")]
    [InlineData("""var email = Path.GetTempPath(); _ = new Contact { Email = email, Phone = { 1 } };""", "SG6001 Phone")]
    [InlineData("""static Contact Make(string? email, int[] phones) => new() { Email = email, Phone = phones, Street = "s" };""")]
    [InlineData("#nullable disable\nstatic Contact Make(string email, string street) => new() { Email = email, Street = street };")]
    [InlineData("""string? email = "e"; email = null; _ = new Contact { Email = email, Phone = { 1 } };""")]
    [InlineData("""_ = new Contact { Email = "e", Street = null, Phone = { } }; _ = new Contact { Email = "e", Phone = [.. new int[0]] };""")]
    [InlineData("""_ = new Contact { Street = "s", City = "c" }; _ = new Either { A = 1, B = 2 }; _ = new Loop { X = { 1 }, Y = { 2 } };""")]
    public void Rivals_are_shown_when_both_certainly_have_a_value(string program, params string[] findings) => Assert.Equal(findings, Models.Findings(program));

    [Fact]
    public void The_message_says_which_rival_is_lost() => Assert.Equal(
        "'PickUp' and 'ShipTo' are rivals of a choice, so setting 'ShipTo' removes 'PickUp'; set only one of them",
        Analysis.Orders.OnlyMessage("""static Order Make() => new() { PickUp = "Dock", ShipTo = new Address() };"""));

    [Theory]
    [InlineData("new Contact { }", "'Contact' will not be valid without one of 'Email', 'Street' or 'Phone'")]
    [InlineData("new Contact { City = \"c\" }", "'Contact' will not be valid without 'Street'")]
    [InlineData("new Contact { Email = null, Phone = [] }", "'Contact' will not be valid without one of 'Email', 'Street' or 'Phone'")]
    [InlineData("new Loop { }", "'Loop' will not be valid without one of 'X' or 'Y'")]
    [InlineData("new Triple { To = 2 }", "'Triple' will not be valid without 'Via' and 'From'")]
    [InlineData("new Amount { Unit = \"kg\" }", "'Amount' will not be valid without 'Value'")]
    public void The_message_names_what_is_missing(string creation, string message) => Assert.Equal("This " + message, Models.OnlyMessage($"_ = {creation};"));

    [Theory]
    [InlineData("_ = new Contact();")]
    [InlineData("_ = new Contact { Email = args.FirstOrDefault() };")]
    [InlineData("_ = new Contact { Street = args.FirstOrDefault(), Email = args.LastOrDefault() };")]
    [InlineData("_ = new Either { B = 1 }; _ = new Either { A = 1 };")]
    [InlineData("_ = new Loop { Items = { new X { Value = 1 } } };")]
    [InlineData("_ = new Pair { }; _ = new Pair { From = args.Length > 0 ? 1 : null };")]
    [InlineData("_ = new Label { Lang = \"en\" }; _ = new Rate { Unit = \"%\" };")]
    [InlineData("_ = new Contact { IsNil = true };")]
    [InlineData("_ = new Triple { From = 1, To = 2 }; namespace App.Test { partial class Pair { public Pair() => Xml.SetAttribute(\"via\", \"1\"); } }")]
    [InlineData("_ = new Amount { Grams = 1 }; namespace App.Test { partial class Amount { public int Grams { set => Value = value; } } }")]
    [InlineData("_ = new Kilos { Unit = \"kg\" }; class Kilos : Amount { public Kilos() => Value = 1; }")]
    public void An_object_that_may_be_complete_is_not_shown(string program) => Assert.Empty(Models.Findings(program));

    [Theory]
    [InlineData($"var line = {Lamp};")]
    [InlineData($"Console.WriteLine({Lamp}.ToXml());")]
    [InlineData($"var line = {Lamp}; Console.WriteLine($\"{{line.Title}} {{line}}\"); line.Save(\"l.xml\");")]
    [InlineData($"Line line; line = {Lamp}; var same = line; same.Validate().ThrowIfInvalid();")]
    [InlineData($"var order = Order.Load(\"o.xml\"); order.Line.Add({Lamp}); order.Number = 1; order.Save(\"o.xml\"); new Line().Price = 1;")]
    [InlineData($"var order = Order.Load(\"o.xml\"); var line = {Lamp}; order.Line.Insert(0, line);")]
    [InlineData($"var order = Order.Load(\"o.xml\"); order.Line.Add({Lamp}); Console.WriteLine(order.Line.Sum(line => line.Price));")]
    [InlineData($"static void AddLamp(Order order) => order.Line.Add({Lamp});")]
    [InlineData($"static Order Make() => new() {{ Line = {{ {Lamp} }} }};")]
    [InlineData($"static Order Make() => new() {{ Line = [{Lamp}] }};")]
    [InlineData($"static Order Make() => new() {{ Line = new List<Line> {{ {Lamp} }} }};")]
    public void An_object_that_is_not_touched_again_is_shown_at_its_type(string program) => Assert.Equal(["SG6002 Line"], Analysis.Orders.Findings(program));

    [Fact]
    public void A_creation_with_no_type_is_shown_at_its_keyword() =>
        Assert.Equal(["SG6002 new"], Analysis.Orders.Findings("""new Order().Customer = new() { Email = "e" };"""));

    [Theory]
    [InlineData($"var line = {Lamp}; line.Price = 1;")]
    [InlineData($"var line = {Lamp}; var same = line; same.Price = 1;")]
    [InlineData($"var line = {Lamp}; Action later = () => line.Price = 1;")]
    [InlineData($"var line = {Lamp}; (line.Price, _) = (1, 2);")]
    [InlineData($"var line = {Lamp}; line.Xml.Clear();")]
    [InlineData($"var line = {Lamp}; Complete(line); static void Complete(Line line) {{ }}")]
    [InlineData($"var line = {Lamp}; new Order().Line.Add(line); line.Price = 1;")]
    [InlineData($"static Line Make() => {Lamp};")]
    [InlineData($"var lines = new[] {{ {Lamp} }}; foreach (var line in lines) line.Price = 1;")]
    [InlineData($"var lines = new List<Line>(); lines.Add({Lamp}); lines[0].Price = 1;")]
    [InlineData($"_ = args.Select(_ => {Lamp});")]
    [InlineData($"_ = 1; class Shop {{ private readonly Line _line = {Lamp}; }}")]
    [InlineData($"var order = new Order(); order.Line.Add({Lamp}); order.Line[0].Price = 1;")]
    [InlineData($"var order = new Order {{ Line = {{ {Lamp} }} }}; foreach (var line in order.Line) line.Price = 1;")]
    [InlineData($"static void AddLamp(Order order) => order.Line.Add({Lamp}); static void SetPrice(Order order) => order.Line[0].Price = 1;")]
    [InlineData($"static void Fill(Batch batch) {{ var order = batch.Order[0]; order.Line.Add({Lamp}); batch.Order[0].Line[0].Price = 1; }}")]
    [InlineData($"Assert.Throws<SchemaGenException>(() => {Lamp}.Save(\"l.xml\"));")]
    public void An_object_that_may_be_touched_again_is_not_shown(string program) => Assert.Empty(Analysis.Orders.Findings(program));
}
