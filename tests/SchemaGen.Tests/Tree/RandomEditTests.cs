using System.Xml.Linq;
using CsCheck;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Tree;

/// <summary>The same random edits go to two of our documents and to two XDocuments, which must then say the same.</summary>
public class RandomEditTests
{
    private static readonly string[] Sources =
    [
        "<r xmlns='urn:1' xmlns:p='urn:2'>\r\n <a x='1' p:y=\"&#9;\">]]<b/>></a>\r<p:a><b xmlns=''>t</b ><![CDATA[c]]><!--n--></p:a>\n</r>",
        "<!DOCTYPE p:r [<!ENTITY t 'T'><!ENTITY m '<a>&t;</a> <b x=\"m\"/>'>]><p:r xmlns:p='urn:1' xmlns:q='urn:3'>&m;<q:b q:x='&t;'>&t;&m;</q:b><?i d?></p:r>",
    ];

    private static readonly string[] Namespaces = ["", "urn:1", "urn:2", "urn:3"];
    private static readonly string[] Prefixes = [null, null, "", "p", "q", "ns1"];
    private static readonly string[] Texts = ["", "x", " ", "\n", "\r\n\t", "]]", ">", "<&\"'", "é🌿", "p:v"];
    private static readonly string[] Encodings = [null, null, "UTF-16", "US-ASCII"];

    [Fact]
    public void Random_edits_give_the_content_that_XDocument_has()
    {
        // CsCheck's own seed fixes only the first case of a run, so the cases are drawn from one seeded generator.
        var random = new PCG(1, 20_260_101);
        var cases = Gen.Int[0, 9999].Array[6].Array[1, 25];
        for (int i = 0; i < 2000; i++)
            Check(cases.Generate(random, null, out _));
    }

    private static void Check(int[][] edits)
    {
        DomDocument[] ours = [.. Sources.Select(xml => DomDocument.Parse(xml))];
        XDocument[] theirs = [.. Sources.Select(xml => XDocument.Parse(xml, LoadOptions.PreserveWhitespace))];
        foreach (int[] edit in edits)
        {
            var elements = theirs.SelectMany(document => document.Descendants()).ToList();
            var (target, other) = (elements[edit[1] % elements.Count], elements[edit[2] % elements.Count]);
            Apply(edit, Twin(target), target, Twin(other), other);
        }

        foreach (var (document, expected) in ours.Zip(theirs))
        {
            byte[] saved = document.Bytes(new WriteOptions { Encoding = Encodings[edits[0][5] % Encodings.Length] });
            Assert.Equal(Describe(expected.Root), Describe(XDocument.Load(new MemoryStream(saved), LoadOptions.PreserveWhitespace).Root));
            Assert.True(document.ContentEquals(DomDocument.Parse(saved)));
            Assert.True(document.ContentEquals(DomDocument.Parse(document.ToXml(new WriteOptions { Indent = true })), ignoreWhitespace: true));
            var last = document.Descendants().Last();
            Assert.True(last.ContentEquals(Trees.Root(last.ToXml())));
        }

        // By position, which leaves the rest of our tree in rows.
        DomElement Twin(XElement element)
        {
            if (element.Parent is null)
                return ours[Array.IndexOf(theirs, element.Document)].Root;
            var cursor = new ElementCursor(Twin(element.Parent));
            for (int i = element.ElementsBeforeSelf().Count(); i >= 0; i--)
                cursor.MoveNext();
            return cursor.Element;
        }
    }

    private static void Apply(int[] edit, DomElement ours, XElement theirs, DomElement ourOther, XElement theirOther)
    {
        var name = XName.Get(edit[3] % 3 == 0 ? "x" : "y", Namespaces[edit[3] % Namespaces.Length]);
        string text = Texts[edit[4] % Texts.Length], prefix = name.NamespaceName.Length == 0 ? null : Prefixes[edit[5] % Prefixes.Length];
        bool isRoot = theirs.Parent is null;
        bool canMove = theirOther.Parent is not null && !theirs.AncestorsAndSelf().Contains(theirOther);
        switch (edit[0] % 18)
        {
            case 0:
                ours.Append(new DomElement(name.ToString(), text));
                theirs.Add(new XElement(name, text));
                break;
            case 1:
                ours.Prepend(edit[5] % 2 == 0 ? new DomText(text) : new DomCData(edit[5] % 4 == 1 ? text : "]]>"));
                theirs.AddFirst(new XText(edit[5] % 4 == 3 ? "]]>" : text));
                break;
            case 2:
                ours.Value = theirs.Value = text;
                break;
            case 3 when Allows(() => ours.SetAttribute(name.ToString(), text, prefix)):
                theirs.SetAttributeValue(name, text);
                break;
            case 4:
                ours.RemoveAttribute(name.ToString());
                theirs.SetAttributeValue(name, null);
                break;
            case 5 when Allows(() => ours.Rename(name.ToString(), prefix)):
                theirs.Name = name;
                break;
            case 6 when !isRoot:
                ours.Remove();
                theirs.Remove();
                break;
            case 7 when canMove:
                ours.Append(ourOther);
                theirOther.Remove();
                theirs.Add(theirOther);
                break;
            case 8 when canMove && !isRoot:
                ours.InsertBefore(ourOther);
                theirOther.Remove();
                theirs.AddBeforeSelf(theirOther);
                break;
            case 9 when !isRoot:
                ours.InsertAfter(ourOther.Clone());
                theirs.AddAfterSelf(new XElement(theirOther));
                break;
            case 10:
                ours.ReplaceWith(ourOther.Clone());
                theirs.ReplaceWith(new XElement(theirOther));
                break;
            case 11:
                ours.AppendText(text);
                theirs.Add(text);
                break;
            case 12:
                ours.Append(new DomComment("c"));
                theirs.Add(new XComment("c"));
                break;
            default:
                ChangeSpelling(edit[0] % 18, ours, prefix ?? "", name.NamespaceName);
                break;
        }
    }

    /// <summary>Edits that must leave the content as it is.</summary>
    private static void ChangeSpelling(int kind, DomElement element, string prefix, string uri)
    {
        if (kind == 13)
            Allows(() => element.DeclareNamespace(prefix, uri));
        else if (kind == 14)
            element.Attributes.FirstOrDefault(attribute => attribute.IsNamespaceDeclaration)?.Remove();
        else if (kind == 15)
            Assert.Equal(uri, element.LookupNamespace(element.GetOrDeclarePrefix(uri, prefix)));
        else if (kind == 16)
            element.ReconcileNamespaces();
        else if (element.RemoveRedundantNamespaces() == 0)
            element.MergeText();
    }

    /// <summary>False when a chosen prefix is taken in that tag.</summary>
    private static bool Allows(Action edit)
    {
        try
        {
            edit();
            return true;
        }
        catch (SchemaGenException exception) when (exception.Diagnostics[0].Code == "SG1404")
        {
            return false;
        }
    }

    private static string Describe(XNode node)
    {
        if (node is not XElement element)
            return node is XText text ? text.Value : node.ToString();
        var attributes = element.Attributes().Where(a => !a.IsNamespaceDeclaration).Select(a => $" {a.Name}=«{a.Value}»").Order(StringComparer.Ordinal);
        return $"«{element.Name}{string.Concat(attributes)}|{string.Concat(element.Nodes().Select(Describe))}»";
    }
}
