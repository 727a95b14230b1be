using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tests.Parsing;

namespace SchemaGen.Tests.Dtd;

public class DocumentTypeDefinitionTests
{
    [Fact]
    public void Declarations_are_found_by_name_and_know_their_place()
    {
        var dtd = Parse("<!ENTITY % e '<!ELEMENT b EMPTY>'>\n<!ELEMENT a (b+ | c)?>\n%e;<!ATTLIST a k (x|y) ' x '><!ENTITY e 'text'>");

        var content = dtd.FindElement("a").Content;
        Assert.Equal(
            (DtdParticleKind.Choice, DtdOccurrence.Optional, DtdOccurrence.OneOrMore),
            (content.Kind, content.Occurrence, content.Items[0].Occurrence));
        Assert.Equal([(2, false), (3, true)], dtd.Elements.Select(e => (e.Location.Line, e.IsExternal)));
        Assert.Equal(
            ("x", "text", "<!ELEMENT b EMPTY>"),
            (dtd.FindAttribute("a", "k").DefaultValue, dtd.FindEntity("e").Value, dtd.FindParameterEntity("e").Value));
        Assert.Null(dtd.FindNotation("a"));
    }

    [Fact]
    public void The_first_declaration_of_a_name_binds()
    {
        var dtd = Parse("<!ENTITY e '1'><!ENTITY e '2'><!ATTLIST a k CDATA '1'><!ATTLIST a k CDATA '2' j CDATA '3'>");

        Assert.Equal("1", dtd.FindEntity("e").Value);
        Assert.Equal(["1", "3"], dtd.AttributesOf("a").Select(a => a.DefaultValue));
    }

    [Theory]
    [InlineData("<!ELEMENT a ((b, c*) | d)+>")]
    [InlineData("<!ELEMENT a (#PCDATA)>")]
    [InlineData("<!ELEMENT a (#PCDATA | b | c)*>")]
    [InlineData("<!ELEMENT a ANY>")]
    [InlineData("<!ATTLIST a k IDREFS #REQUIRED>")]
    [InlineData("<!ATTLIST a k NOTATION (n | m) #FIXED \"n\">")]
    [InlineData("<!ENTITY % p PUBLIC \"id\" 'a\"b'>")]
    [InlineData("<!ENTITY u SYSTEM \"u.png\" NDATA png>")]
    [InlineData("<!NOTATION n PUBLIC \"id\">")]
    [InlineData("<!-- note -->")]
    [InlineData("<?p data?>")]
    public void A_declaration_is_written_as_it_was_read(string text) => Assert.Equal(text + "\n", Parse(text).ToString());

    [Fact]
    public void Values_built_in_code_stay_text_when_written()
    {
        const string Value = "\"'> %p; &e; &#60; <\r\n\t";
        var built = new DocumentTypeDefinition();
        built.Add(DtdEntity.Internal("e", Value));
        built.Add(new DtdAttribute("a", "k", defaultKind: DtdDefaultKind.Default, defaultValue: Value));

        var read = Parse(built.ToString());

        Assert.Equal((Value, Value), (read.FindEntity("e").Value, read.FindAttribute("a", "k").DefaultValue));
    }

    [Theory]
    [InlineData(DtdAttributeType.CData, " x  y\t ")]
    [InlineData(DtdAttributeType.NmTokens, "x y\t")]
    public void Only_a_type_other_than_cdata_normalises_spaces(DtdAttributeType type, string expected) =>
        Assert.Equal(expected, new DtdAttribute("a", "k", type).Normalize(" x  y\t "));

    [Fact]
    public void A_copy_and_its_original_change_apart()
    {
        var original = Parse("<!ELEMENT a EMPTY><!ATTLIST a k CDATA #IMPLIED>");
        var copy = original.Clone();

        Assert.True(copy.Remove(copy.FindAttribute("a", "k")));
        Assert.True(original.Add(new DtdElement("b", DtdContentKind.Mixed)));

        Assert.Equal("<!ELEMENT a EMPTY>\n", copy.ToString());
        Assert.Empty(copy.AttributesOf("a"));
        Assert.Equal(3, original.Declarations.Count);
    }

    [Fact]
    public void What_could_not_be_written_cannot_be_built() => Assert.All(
        new Func<object>[]
        {
            () => new DtdElement("a b", DtdContentKind.Any),
            () => new DtdElement("a", DtdContentKind.Children),
            () => new DtdElement("a", DtdContentKind.Mixed, DtdParticle.Choice([DtdParticle.Element("b", DtdOccurrence.Optional)])),
            () => DtdParticle.Sequence([]),
            () => new DtdAttribute("a", "k", DtdAttributeType.Enumeration),
            () => new DtdAttribute("a", "k", DtdAttributeType.Enumeration, values: ["x)"]),
            () => new DtdAttribute("a", "k", defaultKind: DtdDefaultKind.Fixed),
            () => DtdEntity.Internal("e", "\0"),
            () => DtdEntity.External("e", "'\""),
            () => new DtdNotation("n", null, "\""),
            () => new DtdComment("a-"),
            () => new DtdProcessingInstruction("p", "?>"),
        },
        build => Assert.Throws<ArgumentException>(build));

    private static DocumentTypeDefinition Parse(string subset)
    {
        using var reader = Documents.At(XmlTokenKind.DocumentType, $"<!DOCTYPE a [{subset}]><a/>");
        return reader.Dtd;
    }
}
