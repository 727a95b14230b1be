using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public sealed class EntityTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private ReadOptions WithFiles => new() { Resolver = ResourceResolver.Files(_folder.Root), BaseUri = _folder.PathOf("in.xml") };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_entity_of_plain_text_joins_the_text_around_it() =>
        Assert.Equal("doctype|<a k='x y z'>|1x y\nz2|</a>", Tokens("<!DOCTYPE a [<!ENTITY e 'x &f;'><!ENTITY f 'y&#10;z'>]><a k='&e;'>1&e;2</a>"));

    [Fact]
    public void An_entity_with_markup_gives_tokens_in_the_scope_of_its_reference() => Assert.Equal(
        "doctype|<a>|1|x|<{u}p:b k='v'>|</p:b>|2|</a>", Tokens("<!DOCTYPE a [<!ENTITY e 'x<p:b k=\"v\"/>'>]><a xmlns:p='u'>1&e;2</a>"));

    [Fact]
    public void References_in_content_can_be_kept() => Assert.Equal(
        "doctype|<a k='x'>|1<|&e;|2|</a>", Tokens("<!DOCTYPE a [<!ENTITY e 'x'>]><a k='&e;'>1&lt;&e;2</a>", new ReadOptions { ExpandEntities = false }));

    [Theory]
    [InlineData("<!ENTITY e '&e;'>", "&e;", "WFC: No Recursion")]
    [InlineData("<!ENTITY e '&f;'><!ENTITY f '&e;'>", "<b k='&e;'/>", "WFC: No Recursion")]
    [InlineData("<!ENTITY e SYSTEM 'x' NDATA n>", "&e;", "WFC: Parsed Entity")]
    [InlineData("<!ENTITY e SYSTEM 'x'>", "<b k='&e;'/>", "WFC: No External Entity References")]
    [InlineData("<!ENTITY e '&#60;'>", "<b k='&e;'/>", "WFC: No < in Attribute Values")]
    [InlineData("<!ENTITY % p 'ANY'><!ELEMENT a %p;>", "", "WFC: PEs in Internal Subset")]
    [InlineData("", "&e;", "WFC: Entity Declared")]
    public void A_misused_entity_names_the_broken_rule(string subset, string content, string rule) =>
        Assert.Equal(rule, Error($"<!DOCTYPE a [{subset}]><a>{content}</a>").Rule);

    [Theory]
    [InlineData("<b>", "&e;</b>")]
    [InlineData("</b>", "<b>&e;")]
    [InlineData("</b><b>", "<b>&e;</b>")]
    public void An_element_must_end_in_the_entity_where_it_starts(string value, string content) =>
        Assert.Equal("SG1010", Error($"<!DOCTYPE a [<!ENTITY e '{value}'>]><a>{content}</a>").Code);

    [Fact]
    public void Defaults_are_added_and_tokens_are_collapsed() => Assert.Equal(
        "doctype|<{u}a>|<{u}b t='x y' c=' x ' d='1'>|</b>|<{u}b d='2'>|</b>|</a>",
        Tokens("<!DOCTYPE a [<!ATTLIST a xmlns CDATA 'u'><!ATTLIST b t NMTOKENS #IMPLIED d CDATA '1'>]><a><b t=' x  y ' c=' x '/><b d='2'/></a>"));

    [Fact]
    public void Tokens_are_collapsed_in_an_element_that_has_no_defaults() => Assert.Equal(
        "doctype|<a k=''>|<b c=' x '>|</b>|<b c=' x ' t='x'>|</b>|<b c=' x ' t='y'>|</b>|</a>",
        Tokens("<!DOCTYPE a [<!ATTLIST b t ID #IMPLIED>]><a k=''><b c=' x '/><b c=' x ' t=' x'/><b c=' x ' t='y '/></a>"));

    [Fact]
    public void Defaults_are_added_to_an_element_that_an_earlier_document_made_familiar()
    {
        Tokens("<a><b/><b/><b/></a>");

        Assert.Equal("doctype|<a>|<b d='1'>|</b>|<b d='1'>|</b>|</a>", Tokens("<!DOCTYPE a [<!ATTLIST b d CDATA '1'>]><a><b/><b/></a>"));
    }

    [Fact]
    public void By_default_no_other_file_is_read()
    {
        string path = _folder.Write("e.txt", "private");

        var error = Error($"<!DOCTYPE a [<!ENTITY e SYSTEM '{path}'>]><a>&e;</a>");

        Assert.Equal("SG1201", error.Code);
        Assert.Contains("ReadOptions.Resolver", error.Message);
    }

    [Fact]
    public void An_unfetched_subset_is_no_error_until_an_entity_is_missed()
    {
        Assert.Equal("doctype|<a>|</a>", Tokens("<!DOCTYPE a SYSTEM 'a.dtd'><a/>"));
        Assert.Contains("'a.dtd' is not read", Error("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>").Message);
        Assert.Equal("doctype|<a>|&e;|</a>", Tokens("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", new ReadOptions { ExpandEntities = false }));
    }

    [Fact]
    public void Declarations_after_an_unread_parameter_entity_are_not_used() =>
        Assert.Equal("doctype|<a j='1'>|</a>", Tokens("<!DOCTYPE a [<!ATTLIST a j CDATA '1'><!ENTITY % p SYSTEM 'p'>%p;<!ATTLIST a k CDATA '&x;'>]><a/>"));

    [Fact]
    public void External_entities_have_their_own_base_and_encoding()
    {
        _folder.Write("dtd/a.dtd", "<![%on;[<!ENTITY e SYSTEM 'e.xml'>]]><![IGNORE[<![ <!junk ]]>]]>");
        _folder.Write("dtd/e.xml", Encoding.Latin1.GetBytes("<?xml encoding='ISO-8859-1'?><b>é\r\n</b>"));

        Assert.Equal("doctype|<a>|<b>|é\n|</b>|</a>", Tokens("<!DOCTYPE a SYSTEM 'dtd/a.dtd' [<!ENTITY % on 'INCLUDE'>]><a>&e;</a>", WithFiles));
    }

    [Fact]
    public void A_fault_in_an_external_entity_is_located_in_its_file()
    {
        string path = _folder.Write("e.xml", "\n<b>&</b>");

        Assert.Equal(new XmlLocation(path, 2, 4), Error("<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;</a>", WithFiles).Location);
    }

    [Fact]
    public void A_fault_in_an_internal_entity_is_located_at_the_reference() =>
        Assert.Equal(new XmlLocation(null, 2, 4), Error("<!DOCTYPE a [<!ENTITY e '<b k/>'>]>\n<a>&e;</a>").Location);

    [Theory]
    [InlineData("<!ENTITY % e 'ANY>'><!ELEMENT a %e;", "<a/>", "VC: Proper Declaration/PE Nesting")]
    [InlineData("<!ENTITY % e '(b'><!ELEMENT a %e;)>", "<a/>", "VC: Proper Group/PE Nesting")]
    [InlineData("<!ENTITY % e 'INCLUDE['><![%e; ]]>", "<a/>", "VC: Proper Conditional Section/PE Nesting")]
    [InlineData("<!ELEMENT a ANY><!ELEMENT a EMPTY>", "<a/>", "VC: Unique Element Type Declaration")]
    [InlineData("<!NOTATION n SYSTEM ''><!NOTATION n SYSTEM ''>", "<a/>", "VC: Unique Notation Name")]
    [InlineData("%none;", "<a/>", "VC: Entity Declared")]
    [InlineData("<!ATTLIST a k CDATA '1'>", "<a/>", "VC: Standalone Document Declaration")]
    [InlineData("<!ATTLIST a k ID #IMPLIED>", "<a k=' x'/>", "VC: Standalone Document Declaration")]
    public void A_validity_fault_is_reported_once_and_reading_goes_on(string dtd, string root, string rule)
    {
        _folder.Write("a.dtd", dtd);
        var faults = new List<XmlDiagnostic>();
        byte[] document = Utf8($"<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 'a.dtd'>{root}");

        Assert.Null(Check(new Utf8XmlReader(document, WithFiles) { OnValidityFault = faults.Add }));
        Assert.Equal(rule, Assert.Single(faults).Rule);
    }
}
