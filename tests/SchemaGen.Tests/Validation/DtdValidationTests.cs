using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class DtdValidationTests
{
    private static readonly SchemaSet Poems = SchemaSet.Parse("""
        <!ENTITY % draft "IGNORE">
        <![%draft;[ <!ENTITY % body "(query?, verse+)"> ]]>
        <!ENTITY % body "(verse+, rule?)">
        <!ENTITY dash "&#x2014;">
        <!ELEMENT poem %body;>
        <!ATTLIST poem stage (draft|final) "final" opens IDREF #IMPLIED>
        <!ELEMENT verse (#PCDATA)>
        <!ATTLIST verse id ID #IMPLIED tags NMTOKENS #IMPLIED>
        <!ELEMENT query (#PCDATA)>
        <!ELEMENT rule EMPTY>
        """);

    [Fact]
    public void A_given_DTD_judges_a_document_with_no_DOCTYPE_and_supplies_its_entities() => Poems.AssertValid("<poem><verse tags=' a  1 '>a&dash;b</verse></poem>");

    [Fact]
    public void An_internal_subset_can_switch_sections_of_the_given_DTD()
    {
        const string Body = "<poem><query/><verse/></poem>";
        const string Switched = """<!DOCTYPE poem SYSTEM "elsewhere.dtd" [<!ENTITY % draft "INCLUDE">]>""" + Body;

        Poems.AssertValid(Switched);
        Assert.True(Poems.Validate(DomDocument.Parse(Switched)).IsValid);
        Assert.Equal("SG3004", Poems.OnlyErrorIn(Body).Code);
    }

    [Theory]
    [InlineData("<poem stage='fnal'><verse/></poem>", "Enumeration")]
    [InlineData("<poem opens='v'><verse/></poem>", "IDREF")]
    [InlineData("<poem><verse id='a:b'/></poem>", "ID")]
    [InlineData("<poem>&#32;<verse/></poem>", "Element Valid")]
    [InlineData("<poem><verse/><rule><!-- --></rule></poem>", "Element Valid")]
    [InlineData("<poem xmlns:a='urn:a'><verse/></poem>", "Attribute Value Type")]
    [InlineData("<!DOCTYPE verse><poem><verse/></poem>", "Root Element Type")]
    [InlineData("<?xml version='1.0' standalone='yes'?><poem stage='final'> <verse/></poem>", "Standalone Document Declaration")]
    public void A_fault_names_its_validity_constraint(string xml, string rule) => Assert.Equal(rule, Poems.OnlyErrorIn(xml).Rule);

    [Fact]
    public void An_external_subset_that_was_not_read_gives_one_error_that_names_the_option() =>
        Assert.Contains("Resolver", SchemaSet.DocumentDtd.OnlyErrorIn("""<!DOCTYPE a SYSTEM "a.dtd"><a><b/></a>""").Message);

    [Fact]
    public void A_document_with_no_DOCTYPE_is_not_valid_by_its_own() => Assert.Equal("SG3070", SchemaSet.DocumentDtd.OnlyErrorIn("<a/>").Code);

    [Fact]
    public void A_DTD_built_in_code_is_checked_and_then_judges()
    {
        var dtd = new DocumentTypeDefinition();
        dtd.Add(new DtdElement("a", DtdContentKind.Empty));
        dtd.Add(new DtdAttribute("a", "x", DtdAttributeType.Id, DtdDefaultKind.Required));
        var set = SchemaSet.Load(dtd);
        dtd.Add(new DtdAttribute("a", "y", DtdAttributeType.Id));

        Assert.Equal("SG3006", set.OnlyErrorIn("<a/>").Code);
        Assert.Equal("One ID per Element Type", Assert.Single(Assert.Throws<SchemaGenException>(() => SchemaSet.Load(dtd)).Diagnostics).Rule);
    }

    [Theory]
    [InlineData("text", null)]
    [InlineData("<b/>", "SG3042")]
    public void A_kept_entity_reference_is_judged_as_its_text_and_refused_when_it_holds_markup(string replacement, string code)
    {
        var options = new ValidationOptions { Read = new ReadOptions { ExpandEntities = false } };

        var result = SchemaSet.DocumentDtd.Check($"<!DOCTYPE a [<!ELEMENT a (#PCDATA)><!ENTITY e '{replacement}'>]><a>&e;</a>", options);

        Assert.Equal(code, result.Diagnostics.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_subtree_finds_IDs_elsewhere_in_its_document()
    {
        var document = DomDocument.Parse("""
            <!DOCTYPE r [<!ELEMENT r (n*)><!ELEMENT n EMPTY><!ATTLIST n id ID #IMPLIED to IDREF #IMPLIED>]>
            <r><n id="a"/><n to="a"/><n to="b"/></r>
            """);

        Assert.Equal([true, true, false], document.Root.Elements().Select(element => SchemaSet.DocumentDtd.Validate(element).IsValid));
    }

    [Fact]
    public void Defaults_are_added_to_a_tree_that_was_loaded_without_its_DTD()
    {
        var document = DomDocument.Parse("<poem><verse/></poem>");

        Poems.Validate(document, new ValidationOptions { AddDefaults = true });

        Assert.Equal("""<poem stage="final"><verse/></poem>""", document.ToXml());
    }

    [Fact]
    public void A_DTD_tells_what_may_be_inserted()
    {
        var poem = DomDocument.Parse("<poem><verse/></poem>").Root;

        Assert.Equal(["verse", "rule"], Poems.GetInsertable(poem).Select(term => term.ToString()));
    }
}
