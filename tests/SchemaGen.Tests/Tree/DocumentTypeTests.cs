using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using static SchemaGen.Tests.Tree.Trees;

namespace SchemaGen.Tests.Tree;

public class DocumentTypeTests
{
    private const string Defaults = "<!DOCTYPE a [<!ATTLIST b unit CDATA 'kg'>]>";
    private const string Ids = "<!DOCTYPE a [<!ATTLIST b id ID #IMPLIED to IDREFS #IMPLIED>]>";
    private const string Entities = "<!DOCTYPE a [<!ENTITY t 'text'><!ENTITY m '1<i>&t;</i> <j/>'><!ENTITY none ''><!ENTITY open '<i>'>]>";

    [Fact]
    public void A_default_shows_on_loaded_new_and_renamed_elements_and_is_not_saved() =>
        Assert.Equal(Defaults + "<a><b/><b/><b/><b/></a>", After(Defaults + "<a><b/><b unit='g'/><c/></a>", root =>
        {
            Assert.False(root.FirstElement.RemoveAttribute("unit"));
            Assert.True(root.FirstElement.NextElement.RemoveAttribute("unit"));
            root.Element("c").Rename("b");
            root.Append(new DomElement("b"));
            Assert.All(root.Elements(), b => Assert.Equal(("kg", true), (b.GetAttribute("unit"), b.Attribute("unit").IsDefaulted)));
        }));

    [Fact]
    public void Setting_a_default_makes_it_the_elements_own() =>
        Assert.Equal(Defaults + """<a><b unit="kg"/></a>""", After(Defaults + "<a><b/></a>", root => root.FirstElement.SetAttribute("unit", "kg")));

    [Fact]
    public void What_the_DTD_gave_is_written_out_when_the_DTD_stays_behind()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY t 'x'><!ATTLIST b unit CDATA 'kg' n NMTOKEN #IMPLIED>]><a><b n=' 1 '>&t;</b></a>";
        const string Expected = "<a><b n='1' unit='kg'>x</b></a>";

        Assert.Equal(Expected, Root(Xml).ToXml());
        Assert.Equal($"<m>{Expected}</m>", After("<m/>", root => root.Append(Root(Xml).Clone())));
        Assert.Equal(Expected, After(Xml, root => root.Document.DocumentType = null));
    }

    [Fact]
    public void A_changed_definition_becomes_a_new_DOCTYPE() => After(Defaults + "<a><b/></a>", root =>
    {
        var definition = root.Document.DocumentType.CopyDefinition();
        definition.Add(new DtdAttribute("a", "version", DtdAttributeType.CData, DtdDefaultKind.Fixed, "2"));
        root.Document.DocumentType = new DomDocumentType(definition);
        Assert.Equal("2", root.GetAttribute("version"));
    });

    [Fact]
    public void Ids_are_found_after_every_kind_of_edit()
    {
        var document = DomDocument.Parse(Ids + "<a><b id='x'/><c id='no' xml:id='y'><b id='z'/></c></a>");
        var (b, c) = (document.Root.FirstElement, document.Root.LastElement);
        Assert.Equal((b, c, null), (document.GetElementById("x"), document.GetElementById("y"), document.GetElementById("no")));

        b.SetAttribute("id", "w");
        Assert.Equal((null, b), (document.GetElementById("x"), document.GetElementById("w")));
        c.Remove();
        Assert.Null(document.GetElementById("z"));
        b.Append(c);
        Assert.Same(c.FirstElement, document.GetElementById("z"));
        c.Rename("b");
        Assert.Same(c, document.GetElementById("no"));
        b.RemoveAttribute("id");
        Assert.Null(document.GetElementById("w"));
        document.DocumentType = null;
        Assert.Equal((null, c), (document.GetElementById("z"), document.GetElementById("y")));
    }

    [Fact]
    public void References_to_an_id_follow_edits()
    {
        var document = DomDocument.Parse(Ids + "<a><b to='x y x'/><b to='y'/></a>");
        Assert.Equal(["/a/b[1]/@to"], document.GetReferencesTo("x").Select(reference => reference.Path));

        document.Root.FirstElement.SetAttribute("to", "y");
        document.Root.LastElement.SetAttribute("to", "x");

        Assert.Equal(["/a/b[2]/@to"], document.GetReferencesTo("x").Select(reference => reference.Path));
    }

    [Fact]
    public void References_stay_in_the_source_when_their_neighbours_are_edited() => Assert.Equal(
        Entities + "<a> &m;&m; &t;&none;<b x='&t;' y='2'/><n/></a>",
        After(Entities + "<a> &m;&m; &t;&none;<b x='&t;' y='1'/></a>", root => root.Element("b").SetAttribute("y", "2").InsertAfter(new DomElement("n"))));

    [Fact]
    public void An_edit_inside_an_entitys_content_writes_only_that_reference_out() =>
        Assert.Equal(Entities + "<a>1<i>new</i> <j/>&m;</a>", After(Entities + "<a>&m;&m;</a>", root => root.FirstElement.Value = "new"));

    [Fact]
    public void A_reference_can_be_inserted_where_its_entity_is_declared() => Assert.Equal(Entities + "<a>&t;&m;</a>", After(
        Entities + "<a>&t;</a>",
        root => Assert.Equal("1text ", root.Append(new DomEntityReference("m")).Value),
        KeepingReferences));

    [Fact]
    public void A_reference_cannot_be_left_without_a_usable_entity()
    {
        const string Xml = Entities + "<a><b>&t;</b></a>";

        Assert.Equal("SG1503", Refusal(Xml, root => root.Append(new DomEntityReference("unknown")), KeepingReferences));
        Assert.Equal("SG1503", Refusal(Xml, root => root.Append(new DomEntityReference("open")), KeepingReferences));
        Assert.Equal("SG1503", Refusal(Xml, root => root.Document.DocumentType.Remove(), KeepingReferences));
        Assert.Equal("SG1503", Refusal(Xml, root => root.Document.DocumentType = new DomDocumentType("a"), KeepingReferences));
        Assert.Equal("SG1503", Refusal(Xml, root => Root("<m/>").Append(root.FirstElement), KeepingReferences));
    }

    [Fact]
    public void The_text_of_kept_references_obeys_the_limit_on_expansion()
    {
        var options = KeepingReferences with { Limits = new ReadLimits { MaxExpansion = 8, MaxExpansionRatio = 0 } };

        Assert.Equal("texttext", DomDocument.Parse(Entities + "<a>&t;&t;</a>", options).Root.Value);
        Assert.Equal("SG1305", Refusal(Entities + "<a>&t;&t;&t;</a>", root => _ = root.Value, options));
    }

    [Fact]
    public void Only_a_document_without_external_declarations_can_be_made_standalone()
    {
        Assert.Equal("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<a/>", After("<a/>", root => root.Document.IsStandalone = true));
        Assert.Equal("SG1503", Refusal("<!DOCTYPE a SYSTEM 'a.dtd'><a/>", root => root.Document.IsStandalone = true));
    }
}
