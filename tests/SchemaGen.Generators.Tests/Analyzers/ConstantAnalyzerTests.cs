using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Analyzers;

public class ConstantAnalyzerTests
{
    private const string Definitions = """
        <xs:simpleType name="Code"><xs:restriction base="xs:token"><xs:length value="2"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Small"><xs:restriction base="xs:int"><xs:maxInclusive value="9"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Padded"><xs:restriction base="xs:int"><xs:pattern value="\d{3}"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Ratio"><xs:restriction base="xs:double"><xs:maxInclusive value="0.1"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Colour"><xs:restriction base="xs:token"><xs:enumeration value="red"/><xs:enumeration value="blue"/></xs:restriction></xs:simpleType>
        <xs:simpleType name="Size"><xs:union memberTypes="Small Code"/></xs:simpleType>
        <xs:simpleType name="Codes"><xs:list itemType="Code"/></xs:simpleType>
        <xs:complexType name="Amount">
          <xs:simpleContent><xs:extension base="Small"><xs:attribute name="unit" type="Code"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:complexType name="Box">
          <xs:sequence>
            <xs:element name="tag" type="Code" minOccurs="0" maxOccurs="unbounded"/>
            <xs:element name="count" type="Small" minOccurs="0" nillable="true"/>
            <xs:element name="weight" type="Amount" minOccurs="0" maxOccurs="2"/>
          </xs:sequence>
          <xs:attribute name="version" type="xs:decimal" fixed="1.0"/>
          <xs:attribute name="serial" type="Padded"/>
          <xs:attribute name="ratio" type="Ratio"/>
          <xs:attribute name="colour" type="Colour"/>
          <xs:attribute name="size" type="Size"/>
          <xs:attribute name="codes" type="Codes"/>
          <xs:attribute name="big" type="xs:negativeInteger"/>
        </xs:complexType>
        <xs:complexType name="RedBox">
          <xs:complexContent><xs:restriction base="Box">
            <xs:attribute name="colour" type="Colour" fixed="red"/>
            <xs:attribute name="serial" use="prohibited"/>
          </xs:restriction></xs:complexContent>
        </xs:complexType>
        """;

    private static readonly Analysis Boxes = Analysis.Of(Definitions, "Numbers=exact");

    [Theory]
    [InlineData("line.Quantity = 0;", "SG3012 0")]
    [InlineData("line.Quantity = 500 * 2;", "SG3013 500 * 2")]
    [InlineData("line.Sku = \"abc\";", "SG3011 \"abc\"")]
    [InlineData("line.Title = \"\";", "SG3010 \"\"")]
    [InlineData("line.Price = 1.005m;", "SG3014 1.005m")]
    [InlineData("line.Price = -1;", "SG3012 -1")]
    [InlineData("const int None = 0; line.Quantity = None;", "SG3012 None")]
    [InlineData("line.Quantity = args.Length > 0 ? args.Length : 0;", "SG3012 0")]
    [InlineData("line.Quantity = args.Length switch { 1 => 1, _ => 1000 };", "SG3013 1000")]
    [InlineData("line.Title = args.FirstOrDefault() ?? \"\";", "SG3010 \"\"")]
    [InlineData("line = new Line { Sku = \"926-AA\", Title = \"Lamp\", Quantity = 0, Price = 1 };", "SG3012 0")]
    [InlineData("new Order().Status = (Status)42;", "SG3305 (Status)42")]
    [InlineData("new Order().Customer.Email ??= \"\";", "SG3010 \"\"")]
    public void A_constant_that_breaks_a_facet_is_shown(string statement, string finding) =>
        Assert.Equal([finding], Analysis.Orders.Findings($"var line = new Line(); {statement}"));

    [Theory]
    [InlineData("box.Tag.Add(\"abc\");", "SG3010 \"abc\"")]
    [InlineData("box.Tag.Insert(0, \"abc\");", "SG3010 \"abc\"")]
    [InlineData("box.Tag[0] = \"abc\";", "SG3010 \"abc\"")]
    [InlineData("box = new Box { Tag = { \"ab\", \"abc\" } };", "SG3010 \"abc\"")]
    [InlineData("box.Tag = [\"ab\", \"abc\"];", "SG3010 \"abc\"")]
    [InlineData("box.Tag = new[] { \"ab\", \"abc\" };", "SG3010 \"abc\"")]
    [InlineData("box.Tag = new List<string> { \"ab\", \"abc\" };", "SG3010 \"abc\"")]
    [InlineData("box.Count = 10;", "SG3013 10")]
    [InlineData("box.Weight.Add(10);", "SG3013 10")]
    [InlineData("box.Version = 2;", "SG3038 2")]
    [InlineData("box.Serial = 1000;", "SG3011 1000")]
    [InlineData("box.Ratio = 0.1f;", "SG3013 0.1f")]
    [InlineData("box.Size = 10;", "SG3013 10")]
    [InlineData("box.Size = \"abc\";", "SG3016 \"abc\"")]
    [InlineData("box.Size = Size.FromSmall(10);", "SG3013 Size.FromSmall(10)")]
    [InlineData("box.Codes = [\"ab\", \"abc\"];", "SG3010 [\"ab\", \"abc\"]")]
    [InlineData("box.Big = 0;", "SG3013 0")]
    [InlineData("new RedBox().Colour = Colour.Blue;", "SG3038 Colour.Blue")]
    [InlineData("box = new RedBox { Serial = 1 };", "SG3303 1")]
    public void Every_kind_of_member_is_checked(string statement, string finding) => Assert.Equal([finding], Boxes.Findings($"var box = new Box(); {statement}"));

    [Fact]
    public void The_code_and_the_wording_are_the_setters_own()
    {
        string[] statements =
        [
            "box.Tag.Add(\"abc\");", "box.Count = 10;", "box.Weight.Add(10);", "box.Version = 2;", "box.Size = 10;", "box.Size = \"abc\";", "box.Ratio = 0.1f;",
            "box.Codes = new[] { \"a b\" };", "box.Big = 0;", "new RedBox().Colour = Colour.Blue;", "box = new RedBox { Serial = 1 };",
        ];
        var shown = Boxes.Diagnostics("var box = new Box();" + string.Concat(statements));

        TestProject.Of(Definitions, "Numbers=exact").Generate().Run(
            $$"""
            using App.Test;
            var box = new Box();
            Action[] edits = { {{string.Concat(statements.Select(statement => $"() => {{ {statement} }},"))}} };
            Assert.Equal(edits.Select(edit => Assert.Throws<SchemaGenException>(edit).Diagnostics[0]).Select(fault => fault.Code + fault.Message), args);
            """,
            [.. shown.Select(fault => fault.Id + Analysis.MessageOf(fault))]);
        Assert.All(shown, fault => Assert.Equal(DiagnosticSeverity.Warning, fault.Severity));
    }

    [Theory]
    [InlineData("box.Tag.Add(\"  ab  \");")]
    [InlineData("box.Tag.Remove(\"abc\"); _ = box.Tag.Contains(\"abc\");")]
    [InlineData("box.Serial = 7;")]
    [InlineData("box.Version = 1.00m;")]
    [InlineData("box.Ratio = 0.1;")]
    [InlineData("box.Count = null; box.Count = Nillable<int>.Nil; box.Serial = default;")]
    [InlineData("box.Size = \"7\"; box.Size = 7; box.Codes = [];")]
    [InlineData("box.Count = args.Length; box.Serial += 1000; box.Tag = [.. args]; box.Codes = [\"ab\", .. args];")]
    [InlineData("const bool Old = false; box.Count = Old ? 10 : args.Length;")]
    [InlineData("box.Colour = Colour.Blue;")]
    [InlineData("new List<string>().Add(\"abc\");")]
    [InlineData("Assert.Throws<SchemaGenException>(() => box.Count = 10);")]
    [InlineData("box.Dozens = 10; box.Weight.Add(10L); namespace App.Test { partial class Box { public int Dozens { get; set; } } "
        + "partial class Amount { public static implicit operator Amount(long tenths) => (int)(tenths / 10); } }")]
    public void What_the_setter_takes_is_not_shown(string statement) => Assert.Empty(Boxes.Findings($"var box = new Box(); {statement}"));

    [Fact]
    public void The_tokens_of_a_DTD_are_checked()
    {
        var notes = new Analysis(new TestProject().Add("note.dtd", "<!ELEMENT note EMPTY><!ATTLIST note id ID #IMPLIED>"));

        Assert.Equal(["SG3072 \"1 a\""], notes.Findings("var note = new App.Note.Note { Id = \"a1\" }; note.Id = \"1 a\";"));
    }

    [Fact]
    public void A_pragma_switches_it_off() => Assert.Empty(Analysis.Orders.Findings("#pragma warning disable SG3012\nnew Line().Quantity = 0;"));
}
