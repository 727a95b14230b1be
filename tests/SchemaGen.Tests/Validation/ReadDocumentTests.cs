using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class ReadDocumentTests
{
    [Fact]
    public void A_given_dtd_supplies_entities_and_defaults_and_judges_nothing()
    {
        var set = SchemaSet.Parse("<!ELEMENT r EMPTY><!ATTLIST r a CDATA '1'><!ENTITY e 'text'>");

        var root = set.ReadDocument(new MemoryStream("<!DOCTYPE r SYSTEM 'absent.dtd'><r>&e;</r>"u8.ToArray())).Root;

        Assert.Equal(("text", "1"), (root.Value, root.GetAttribute("a")));
    }
}
