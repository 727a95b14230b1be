using System.Security.Cryptography;
using System.Security.Cryptography.Xml;
using System.Xml;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Docs;

/// <summary>The code of docs/signing.md.</summary>
public sealed class SigningExamples : IDisposable
{
    private static readonly RSA Key = RSA.Create(2048);
    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders", "Documents", "order.xml");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("")]
    public void A_loaded_document_stays_signed(string lineEnd) =>
        SignSaveAndVerify(Order.Parse(File.ReadAllText(Sample).ReplaceLineEndings(lineEnd)), Key);

    [Fact]
    public void An_edited_document_stays_signed()
    {
        var order = Order.Load(Sample);
        order.Line.Add(NewLine());
        order.Any.Add(new DomElement("{urn:extra}note", "Ring twice"));

        SignSaveAndVerify(order, Key);
    }

    [Fact]
    public void A_new_document_stays_signed() => SignSaveAndVerify(NewOrder(), Key);

    [Fact]
    public void A_new_document_stays_signed_in_another_encoding()
    {
        var order = NewOrder();
        string path = _folder.PathOf("order.xml");

        order.Any.Add(Sign(order.ToXml(), Key));
        order.Save(path, new() { Encoding = "US-ASCII" });

        Assert.True(Verify(Order.Load(path).ToXml(), Key));
    }

    [Fact]
    public void A_signature_deep_inside_a_tree_keeps_the_whitespace_around_it()
    {
        var document = DomDocument.Parse("<invoice>\n  <extensions>\n    <content/>\n  </extensions>\n</invoice>");

        document.Descendants("content").Single().InsertIndented(Sign(document.ToXml(), Key));

        Assert.True(Verify(document.ToXml(), Key));
    }

    [Fact]
    public void The_canonical_forms_are_those_that_the_framework_digests()
    {
        var order = Order.Load(Sample);
        var transform = new XmlDsigExcC14NTransform();
        transform.LoadInput(Read(order.Line[0].Xml.ToXml()));

        byte[] bytes = order.Line[0].Xml.ToCanonicalXml(new CanonicalOptions { Exclusive = true });
        byte[] digest = SHA256.HashData(bytes);

        Assert.Equal(transform.GetDigestedOutput(SHA256.Create()), digest);
    }

    private static Line NewLine() => new() { Sku = "926-AA", Title = "Lämp\t€", Quantity = 1, Price = 39.98m };

    private static Order NewOrder()
    {
        var order = new Order { Number = 7, Placed = DateTimeOffset.UnixEpoch, PickUp = "Lund", Line = { NewLine() } };
        order.Customer = new() { Name = "Ana Reis" };
        return order;
    }

    private void SignSaveAndVerify(Order order, RSA key)
    {
        string path = _folder.PathOf("order.xml");

        order.Any.Add(Sign(order.ToXml(), key));
        order.Save(path);

        var received = Order.Load(path);
        bool isGenuine = Verify(received.ToXml(), key);

        Assert.True(isGenuine);
        Assert.True(Verify(File.ReadAllText(path), key));
        received.Line[0].Quantity++;
        Assert.False(Verify(received.ToXml(), key));
    }

#pragma warning disable IDE0040 // The page shows these as local functions.
    static DomElement Sign(string xml, RSA key)
    {
        var signed = new SignedXml(Read(xml)) { SigningKey = key };
        signed.SignedInfo!.CanonicalizationMethod = SignedXml.XmlDsigExcC14NTransformUrl;

        var whole = new Reference("");
        whole.AddTransform(new XmlDsigEnvelopedSignatureTransform());
        whole.AddTransform(new XmlDsigExcC14NTransform());
        signed.AddReference(whole);

        signed.ComputeSignature();
        return DomDocument.Parse(signed.GetXml().OuterXml).Root;
    }

    // XmlDocument.LoadXml would keep carriage returns, which the receiver's parser drops.
    static XmlDocument Read(string xml)
    {
        var document = new XmlDocument { PreserveWhitespace = true };
        document.Load(XmlReader.Create(new StringReader(xml)));
        return document;
    }

    static bool Verify(string xml, RSA trustedKey)
    {
        var document = Read(xml);
        var signatures = document.GetElementsByTagName("Signature", SignedXml.XmlDsigNamespaceUrl);
        if (signatures.Count != 1)
            return false;

        var signed = new SignedXml(document);
        signed.LoadXml((XmlElement)signatures[0]!);
        bool coversAll = signed.SignedInfo!.References.Cast<Reference>().Any(reference => reference.Uri == "");
        return coversAll && signed.CheckSignature(trustedKey);
    }
}
