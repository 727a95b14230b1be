using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Tree;

public class NavigationTests
{
    [Fact]
    public void A_node_is_the_same_object_by_every_route()
    {
        var root = Trees.Root("<a> <b/> <c/> <d/> </a>");
        var c = root.Element("c");

        Assert.Same(c, root.FirstChild.NextSibling.NextElement);
        Assert.Same(c, root.LastElement.PreviousElement);
        Assert.Same(c, root.Document.Descendants("c").Single());
        Assert.Null(root.FirstChild.PreviousSibling);
        Assert.Null(root.LastChild.NextSibling);
    }

    [Fact]
    public void A_name_is_found_by_namespace_or_as_it_is_spelled()
    {
        var root = Trees.Root("<a xmlns='urn:d' xmlns:p='urn:p'><b>1</b><p:b p:c='2'/></a>");

        Assert.Null(root.Element("b"));
        Assert.Equal("1", root.Element("{urn:d}b").Value);
        Assert.Equal("2", root.Element("p:b").GetAttribute("{urn:p}c"));
        Assert.Equal(("urn:d", "urn:p"), (root.GetAttribute("xmlns"), root.GetAttribute("xmlns:p")));
        Assert.Same(root.Append(new DomElement("{urn:p}new")), root.Element("p:new"));
    }

    [Fact]
    public void Nodes_can_be_removed_while_they_are_enumerated()
    {
        Assert.Equal("<a><c/></a>", Trees.After("<a><b/><b/><c/><b/></a>", root => RemoveEach(root.Elements("b"))));
        Assert.Equal("<a><c></c></a>", Trees.After("<a><b><b/></b><c><b/></c><b/></a>", root => RemoveEach(root.Descendants("b"))));
        Assert.Equal("<a><b></b></a>", Trees.After("<a>1<b>2<!--3--></b>4</a>", root => RemoveEach(root.DescendantNodes().OfType<DomCharacterData>())));

        static void RemoveEach(IEnumerable<DomNode> nodes)
        {
            foreach (var node in nodes)
                node.Remove();
        }
    }

    [Fact]
    public void Every_node_has_a_path_and_a_place()
    {
        var root = DomDocument.Parse("<a>\n <b/>\n <b x='1'\n  y='&amp;'>é<!--c--></b></a>", new ReadOptions { BaseUri = "a.xml" }).Root;
        var b = root.LastElement;

        Assert.Equal(
            ["/a/b[2] a.xml(3,2)", "/a/b[2]/@y a.xml(4,3)", "/a/b[2]/text() a.xml(4,13)", "/a/b[2]/comment() a.xml(4,14)", "/a/text()[1] a.xml(1,4)"],
            new[] { b, b.Attribute("y"), b.FirstChild, b.LastChild, root.FirstChild }.Select(node => $"{node.Path} {node.Location}"));
    }

    [Fact]
    public void A_copy_in_another_document_keeps_its_own_file_and_line()
    {
        var part = DomDocument.Parse("<p>\n<q>\n<r s='1'/></q></p>", new ReadOptions { BaseUri = "part.xml" });
        var main = DomDocument.Parse("<m/>", new ReadOptions { BaseUri = "main.xml" });

        var copy = main.Root.Append(part.Root.FirstElement.Clone());

        Assert.Equal(new XmlLocation("part.xml", 3, 4), copy.FirstElement.Attribute("s").Location);
        Assert.Same(main, copy.FirstElement.Document);
    }

    [Fact]
    public void Base_language_and_space_are_inherited()
    {
        var document = DomDocument.Parse(
            "<a xml:base='http://example.org/x/' xml:lang='fr' xml:space='preserve'><b xml:base='y/z.xml'>t</b><c xml:space='default' xml:lang=''/></a>");
        var (text, c) = (document.Root.FirstElement.FirstChild, document.Root.LastElement);

        Assert.Equal(("http://example.org/x/y/z.xml", "fr", true), (text.BaseUri, text.Language, text.PreservesSpace));
        Assert.Equal(("", false), (c.Language, c.PreservesSpace));
    }

    [Fact]
    public void An_element_from_an_external_entity_has_that_files_place_and_base()
    {
        using var folder = new TempFolder();
        string part = folder.Write("parts/one.xml", "\n<b><c/></b>");
        string path = folder.Write("main.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'parts/one.xml'>]><a>&e;</a>");

        var c = DomDocument.Load(path, new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) }).Descendants("c").Single();

        Assert.Equal((new XmlLocation(part, 2, 4), part), (c.Location, c.BaseUri));
    }

    [Fact]
    public void A_cursor_sees_edits_and_survives_the_linking_of_its_container()
    {
        var root = Trees.Root("<a><b>1</b> <c>2</c> <d>3</d></a>");
        var cursor = new ElementCursor(root);
        cursor.MoveNext();

        root.Element("c").Value = "two";
        Assert.True(cursor.MoveNext() && cursor.Text.SequenceEqual("two"u8));
        root.LastElement.Value = "three";
        Assert.True(cursor.MoveNext() && cursor.Text.SequenceEqual("three"u8));
        Assert.False(cursor.MoveNext());
    }

    [Fact]
    public void A_walker_gives_the_tokens_of_the_saved_tree()
    {
        var root = Trees.Root("<a xmlns:p='urn:p'> <b c='1'>x</b><?t d?></a>");
        root.Append(new DomElement("{urn:p}n")).SetAttribute("{urn:q}m", "2");
        var seen = new List<string>();

        for (var walker = new TreeWalker(root); walker.Read();)
        {
            string name = walker.TokenKind == XmlTokenKind.Text ? "" : walker.CurrentName.QualifiedName;
            var attributes = Enumerable.Range(0, walker.Attributes.Count).Select(i => " " + walker.Attributes.NameAt(i).QualifiedName);
            seen.Add($"{walker.Depth}{walker.TokenKind.ToString()[0]}{name}{string.Concat(attributes)}");
        }

        Assert.Equal(["0Sa xmlns:p", "1T", "1Sb c", "2T", "1Eb", "1Pt", "1Sp:n ns1:m xmlns:ns1", "1Ep:n", "0Ea"], seen);
    }

    [Theory]
    [InlineData("<p:a xmlns:p='u' x='1' y='2'>t&#65;</p:a>", "<a y='2' x='1' xmlns='u'>t<![CDATA[A]]></a>", true)]
    [InlineData("<a x='1'/>", "<a x='2'/>", false)]
    [InlineData("<a x='1'/>", "<a/>", false)]
    [InlineData("<a/>", "<a x='1'/>", false)]
    [InlineData("<a/>", "<a xmlns='u'/>", false)]
    [InlineData("<a> </a>", "<a/>", false)]
    [InlineData("<a><b/><c/></a>", "<a><b><c/></b></a>", false)]
    [InlineData("<a><!--1--></a>", "<a><!--2--></a>", false)]
    public void Content_is_compared_by_meaning(string one, string other, bool areEqual) =>
        Assert.Equal(areEqual, DomDocument.Parse(one).ContentEquals(DomDocument.Parse(other)));
}
