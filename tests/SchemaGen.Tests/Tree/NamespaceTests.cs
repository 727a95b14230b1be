using SchemaGen.Parsing;
using SchemaGen.Tree;
using static SchemaGen.Tests.Tree.Trees;

namespace SchemaGen.Tests.Tree;

public class NamespaceTests
{
    private const string Xsi = "http://www.w3.org/2001/XMLSchema-instance";

    [Fact]
    public void A_subtree_built_apart_takes_the_prefixes_of_its_new_place()
    {
        var line = new DomElement("{urn:p}line").SetAttribute("{urn:p}n", "1");
        line.Append(new DomElement("{urn:d}id"));

        Assert.Equal(
            """<a xmlns='urn:d' xmlns:p='urn:p'><p:line p:n="1"><id/></p:line></a>""",
            After("<a xmlns='urn:d' xmlns:p='urn:p'/>", a => a.Append(line)));
        Assert.Equal(("p:line", "p"), (line.QualifiedName, line.Attributes[0].Prefix));
    }

    [Fact]
    public void An_element_in_no_namespace_undeclares_the_default_one() =>
        Assert.Equal("""<a xmlns='urn:d'><b xmlns=""/></a>""", After("<a xmlns='urn:d'/>", root => root.Append(new DomElement("b"))));

    [Fact]
    public void Renaming_leaves_the_namespaces_of_descendants_alone()
    {
        Assert.Equal("""<n xmlns="urn:n"><b xmlns=""><c/></b></n>""", After("<a><b><c/></b></a>", root => root.Rename("{urn:n}n")));
        Assert.Equal("""<n><b xmlns="urn:d"/></n>""", After("<a xmlns='urn:d'><b/></a>", root => root.Rename("n")));
        Assert.Equal("<p:n xmlns:p='urn:p'></p:n >", After("<p:a xmlns:p='urn:p'></p:a >", root => root.Rename("{urn:p}n")));
    }

    [Fact]
    public void The_caller_can_choose_a_prefix() => Assert.Equal("""<mine:a x:b="1" xmlns:mine="urn:d" xmlns:x="urn:x"/>""", After("<a/>", root =>
    {
        root.Rename("{urn:d}a", "mine");
        root.SetAttribute("{urn:x}b", "1", "x");
    }));

    [Fact]
    public void Removing_or_changing_a_declaration_changes_no_name()
    {
        const string Xml = "<a xmlns:p='urn:p'><p:b/></a>";

        Assert.Equal("""<a><p:b xmlns:p="urn:p"/></a>""", After(Xml, root => root.RemoveAttribute("xmlns:p")));
        Assert.Equal("""<a xmlns:p='urn:q'><p:b xmlns:p="urn:p"/></a>""", After(Xml, root => root.Attributes[0].Value = "urn:q"));
    }

    [Fact]
    public void A_prefix_cannot_get_two_meanings_in_one_tag_or_a_reserved_one() => Assert.All(
        new Action<DomElement>[]
        {
            root => root.DeclareNamespace("p", "urn:other"),
            root => root.SetAttribute("{urn:other}x", "", "p"),
            root => root.FirstElement.DeclareNamespace("", "urn:other"),
            root => root.DeclareNamespace("q", ""),
            root => root.DeclareNamespace("xml", "urn:other"),
            root => root.Rename("{http://www.w3.org/2000/xmlns/}a"),
        },
        edit => Assert.Equal("SG1404", Refusal("<p:a xmlns:p='urn:p'><b/></p:a>", edit)));

    [Fact]
    public void A_moved_element_takes_the_prefixes_that_its_values_use_and_no_others()
    {
        var b = Root("<a xmlns:p='urn:p' xmlns:q='urn:q' xmlns:unused='urn:u'><b t='p:x'><c>q:y</c></b></a>").FirstElement;

        Assert.Equal("""<m xmlns:p='urn:other' xmlns:q='urn:q'><b t='p:x' xmlns:p='urn:p'><c>q:y</c></b></m>""",
            After("<m xmlns:p='urn:other' xmlns:q='urn:q'/>", root => root.Append(b)));
    }

    [Fact]
    public void A_type_name_stays_bound_when_its_element_is_moved_and_renamed()
    {
        var b = Root($"<p:a xmlns:p='urn:p' xmlns:xsi='{Xsi}'><p:b xsi:type='p:T'/></p:a>").FirstElement;
        b.Remove();
        b.Rename("{urn:m}n");

        Assert.Equal("urn:p", Root(After("<m xmlns='urn:m'/>", root => root.Append(b))).FirstElement.LookupNamespace("p"));
    }

    [Fact]
    public void A_prefix_for_a_value_is_declared_only_where_it_is_not_in_scope()
    {
        var card = new DomElement("card");
        card.SetAttribute("type", card.GetOrDeclarePrefix("urn:t", "t") + ":Card");

        Assert.Equal("""<a xmlns:t='urn:t'><card type="t:Card"/></a>""", After("<a xmlns:t='urn:t'/>", root => root.Append(card)));
        Assert.Equal("""<a xmlns:t='urn:x'><card xmlns:t="urn:t" type="t:Card"/></a>""", After("<a xmlns:t='urn:x'/>", root => root.Append(card)));
    }

    [Fact]
    public void A_value_in_no_namespace_makes_its_element_take_a_prefix() =>
        Assert.Equal(
            """<ns1:a xmlns:ns1="urn:d"><b xmlns="urn:d"/></ns1:a>""",
            After("<a xmlns='urn:d'><b/></a>", a => Assert.Equal("", a.GetOrDeclarePrefix(""))));

    [Fact]
    public void A_prefix_that_several_new_elements_need_is_declared_once()
    {
        var list = new DomElement("list");
        for (int i = 0; i < 2; i++)
            list.Append(new DomElement("item")).SetAttribute($"{{{Xsi}}}nil", "true");

        Assert.Equal($"""<list xmlns:xsi="{Xsi}"><item xsi:nil="true"/><item xsi:nil="true"/></list>""", list.ToXml());
    }

    [Fact]
    public void An_element_saved_alone_declares_what_it_uses() =>
        Assert.Equal(
            """<p:b xmlns="urn:d" xmlns:p="urn:p"><c/><c/></p:b>""",
            Root("<a xmlns='urn:d' xmlns:p='urn:p' xmlns:q='u'><p:b><c/><c/></p:b></a>").FirstElement.ToXml());

    [Fact]
    public void Look_ups_honour_hidden_prefixes()
    {
        var b = Root("<a xmlns='urn:d' xmlns:p='urn:old'><b xmlns:p='urn:new'/></a>").FirstElement;

        Assert.Equal(("urn:new", null), (b.LookupNamespace("p"), b.LookupNamespace("q")));
        Assert.Equal(("", "p", null), (b.LookupPrefix("urn:d"), b.LookupPrefix("urn:new"), b.LookupPrefix("urn:old")));
        Assert.Equal(["", "p", "xml"], b.NamespacesInScope().Keys);
    }

    [Fact]
    public void Reconciling_turns_implied_declarations_into_attributes()
    {
        var a = new DomElement("{urn:d}a");
        a.Append(new DomElement("{urn:d}b")).SetAttribute("{urn:x}c", "1", "x");

        a.ReconcileNamespaces();

        Assert.Equal(["xmlns", "x:c", "xmlns:x"], a.Attributes.Concat(a.FirstElement.Attributes).Select(attribute => attribute.QualifiedName));
    }

    [Fact]
    public void Only_declarations_that_repeat_the_scope_are_redundant() => Assert.Equal(
        "<a xmlns:p='1'><b><c xmlns:p='2'><d xmlns:p='1'/></c></b></a>",
        After("<a xmlns:p='1'><b xmlns:p='1' xmlns=''><c xmlns:p='2'><d xmlns:p='1'/></c></b></a>", root => Assert.Equal(2, root.RemoveRedundantNamespaces())));

    [Fact]
    public void Without_namespaces_a_colon_is_part_of_a_name()
    {
        var plain = new ReadOptions { Namespaces = false };

        Assert.Equal("""<p:a q:b="1"/>""", After("<p:a/>", root => root.SetAttribute("q:b", "1"), plain));
        Assert.Equal("SG1404", Refusal("<m/>", root => root.Append(DomDocument.Parse("<a><p:b/></a>", plain).Root)));
    }
}
