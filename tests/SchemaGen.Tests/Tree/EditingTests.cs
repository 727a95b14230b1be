using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using static SchemaGen.Tests.Tree.Trees;

namespace SchemaGen.Tests.Tree;

public class EditingTests
{
    [Fact]
    public void Nodes_are_inserted_replaced_and_moved() => Assert.Equal("<a><!--0--><c/>1<x/><?y?><b/>2</a>", After("<a><b/><c/><d/></a>", root =>
    {
        root.Prepend(new DomComment("0"));
        root.Element("d").InsertBefore(new DomText("1"));
        root.Element("d").ReplaceWith(new DomFragment(new DomElement("x"), new DomProcessingInstruction("y")));
        root.Append(root.Element("b")).InsertAfter(new DomText("2"));
    }));

    [Fact]
    public void A_node_can_be_put_beside_itself_or_replaced_by_its_neighbour_or_its_child()
    {
        const string Xml = "<a><b><i/></b><c/></a>";

        Assert.Equal(Xml, After(Xml, root => root.FirstChild.InsertBefore(root.FirstChild)));
        Assert.Equal(Xml, After(Xml, root => root.FirstChild.InsertAfter(root.FirstChild)));
        Assert.Equal("<a><c/></a>", After(Xml, root => root.FirstChild.ReplaceWith(root.LastChild)));
        Assert.Equal("<a><i/><c/></a>", After(Xml, root => root.FirstChild.ReplaceWith(root.FirstElement.FirstChild)));
    }

    [Fact]
    public void The_root_can_be_replaced_by_an_element_with_comments() =>
        Assert.Equal(
            "<!--c-->\n<b/>",
            After("<a/>", root => root.ReplaceWith(new DomFragment(new DomComment("c"), new DomText("\n"), new DomElement("b")))));

    [Fact]
    public void Adjacent_text_is_merged() => After("<a>1<b/>2<![CDATA[3]]></a>", root =>
    {
        root.Element("b").ReplaceWith(new DomText(""));
        root.AppendText("4");
        root.AppendText("5");
        root.Document.MergeText();
        Assert.Equal(["12", "3", "45"], root.Nodes().Select(node => node.Value));
    });

    [Fact]
    public void A_copy_is_independent_of_its_original()
    {
        var original = DomDocument.Parse("<a x='1'><b>1</b><c>2</c></a>");
        original.Root.Element("b").Value = "one";

        var copy = original.Clone();
        original.Root.SetAttribute("x", "9").Element("b").AppendText("!");
        copy.Root.Element("c").Value = "two";

        Assert.Equal("<a x='9'><b>one!</b><c>2</c></a>", original.ToXml());
        Assert.Equal("<a x='1'><b>one</b><c>two</c></a>", copy.ToXml());
        Assert.Equal("<a x='1'></a>", copy.Root.Clone(deep: false).ToXml());
    }

    [Fact]
    public void An_attribute_is_renamed_in_its_place() =>
        Assert.Equal("<a z = '1' y='2'/>", After("<a x = '1' y='2'/>", root => root.Attribute("x").Rename("z")));

    [Fact]
    public void A_misplaced_node_is_refused() => Assert.All(
        new Action<DomElement>[]
        {
            root => root.FirstElement.Append(root),
            root => root.Append(root),
            root => root.InsertAfter(new DomElement("second")),
            root => root.InsertBefore(root.FirstElement),
            root => root.InsertAfter(new DomText("t")),
            root => root.InsertAfter(new DomDocumentType("a")),
            root => root.Append(new DomDocumentType("a")),
            root => root.Append(root.Attribute("x")),
            root => root.Append(new DomDocument()),
            root => root.Attribute("x").InsertAfter(new DomComment("c")),
            root => root.Document.Value = "t",
            root => root.ReplaceWith(new DomFragment(new DomElement("one"), new DomElement("two"))),
            root => root.InsertIndented(new DomElement("n"), before: root),
        },
        edit => Assert.Equal("SG1501", Refusal("<a x='1'><b/></a>", edit)));

    [Fact]
    public void Bad_names_and_text_are_refused()
    {
        const string Xml = "<a x='1' y='2'><!--c--><?p d?></a>";

        Assert.Equal("SG1401", Refusal(Xml, root => root.Rename("1a")));
        Assert.Equal("SG1401", Refusal(Xml, root => root.SetAttribute("b c", "")));
        Assert.Equal("SG1401", Refusal(Xml, root => root.Append(new DomProcessingInstruction("XML"))));
        Assert.Equal("SG1402", Refusal(Xml, root => root.Value = "\0"));
        Assert.Equal("SG1402", Refusal(Xml, root => root.SetAttribute("x", "\uD800")));
        Assert.Equal("SG1403", Refusal(Xml, root => root.FirstChild.Value = "a--b"));
        Assert.Equal("SG1403", Refusal(Xml, root => root.LastChild.Value = "?>"));
        Assert.Equal("SG1404", Refusal(Xml, root => root.SetAttribute("p:x", "")));
        Assert.Equal("SG1405", Refusal(Xml, root => root.Attribute("x").Rename("y")));
    }

    [Fact]
    public void A_document_without_a_root_is_not_saved() =>
        Assert.Equal("SG1502", Assert.Throws<SchemaGenException>(() => new DomDocument().Bytes()).Diagnostics[0].Code);

    [Theory]
    [InlineData("<a>\n\t<b/>\n</a>", "<a>\n\t<b/>\n\t<n>\n\t\t<i>1</i>\n\t</n>\n</a>")]
    [InlineData("<a>\r\n <b/>\r\n</a>", "<a>\r\n <b/>\r\n <n>\r\n  <i>1</i>\r\n </n>\r\n</a>")]
    [InlineData("<a>\n</a>", "<a>\n  <n>\n    <i>1</i>\n  </n>\n</a>")]
    [InlineData("<a><b/></a>", "<a><b/><n><i>1</i></n></a>")]
    [InlineData("<a>text\n <b/>\n</a>", "<a>text\n <b/>\n<n><i>1</i></n></a>")]
    [InlineData("<a xml:space='preserve'>\n <b/>\n</a>", "<a xml:space='preserve'>\n <b/>\n<n><i>1</i></n></a>")]
    public void An_appended_element_is_indented_like_its_neighbours(string xml, string expected) =>
        Assert.Equal(expected, After(xml, root => root.InsertIndented(new DomElement("n").Append(new DomElement("i", "1")).ParentElement)));

    [Fact]
    public void An_element_inserted_before_another_gets_a_line_of_its_own() =>
        Assert.Equal("<a>\n  <n/>\n  <b/>\n</a>", After("<a>\n  <b/>\n</a>", root => root.InsertIndented(new DomElement("n"), root.FirstElement)));

    [Fact]
    public void A_first_child_takes_its_indentation_from_the_levels_above() =>
        Assert.Equal("<a>\n   <b>\n      <n/>\n   </b>\n</a>", After("<a>\n   <b/>\n</a>", root => root.FirstElement.InsertIndented(new DomElement("n"))));

    [Fact]
    public void An_element_that_moves_among_indented_siblings_leaves_no_empty_line() =>
        Assert.Equal("<a>\n <c/>\n <b/>\n</a>", After("<a>\n <b/>\n <c/>\n</a>", root => root.InsertIndented(root.FirstElement)));

    [Theory]
    [InlineData("<a>\n <b/>\n <c/>\n</a>", "<a>\n <c/>\n</a>")]
    [InlineData("<a>\n <b/>\n</a>", "<a></a>")]
    [InlineData("<a>\n <b/>text</a>", "<a>\n text</a>")]
    public void A_removed_element_takes_its_line_with_it_unless_the_content_is_mixed(string xml, string expected) =>
        Assert.Equal(expected, After(xml, root => root.FirstElement.RemoveIndented()));
}
