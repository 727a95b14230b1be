using SchemaGen.Catalogs;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Tests.Catalogs;

public sealed class XmlCatalogTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(null, "urn:x:a/b/exact.dtd", "exact")]
    [InlineData(null, "urn:x:a/b/c.dtd", "long/c.dtd")]
    [InlineData(null, "urn:x:a/c.dtd", "short/c.dtd")]
    [InlineData(null, "urn:y:c.dtd", "suffix")]
    [InlineData(null, "urn:y:my é.ent", "escaped")]
    [InlineData("-//A//EN", "urn:y:c.dtd", "suffix")]
    [InlineData(" -//A//EN\n", "other", "public")]
    [InlineData(null, "urn:publicid:-:A:EN", "public")]
    [InlineData("-//B//EN", null, "group/shy")]
    [InlineData("-//B//EN", "other", null)]
    [InlineData("-//C//EN", null, null)]
    public void External_identifiers_are_matched_in_the_order_of_the_standard(string publicId, string systemId, string expected)
    {
        var catalog = XmlCatalog.Load(Catalog("c.xml", """
            <public publicId="-//A//EN" uri="public"/>
            <systemSuffix systemIdSuffix="c.dtd" uri="suffix"/>
            <rewriteSystem systemIdStartString="urn:x:a/" rewritePrefix="short/"/>
            <rewriteSystem systemIdStartString="urn:x:a/b/" rewritePrefix="long/"/>
            <system systemId="urn:x:a/b/exact.dtd" uri="exact"/>
            <system systemId="urn:x:a/b/exact.dtd" uri="second"/>
            <system systemId="urn:y:my%20%C3%A9.ent" uri="escaped"/>
            <group prefer="system" xml:base="group/"><public publicId="-//B//EN" uri="shy"/></group>
            <x:other xmlns:x="urn:x"><public publicId="-//C//EN" uri="foreign"/></x:other>
            """));

        Assert.Equal(expected is null ? null : _temp.PathOf(expected), catalog.ResolveExternalId(publicId, systemId));
    }

    [Theory]
    [InlineData("urn:exact", "exact")]
    [InlineData("urn:base/a%20b.xsd", "base/a b.xsd")]
    [InlineData("urn:any/end.xsd", "suffix")]
    [InlineData("urn:next", "sub/next")]
    [InlineData("urn:delegated:found", "delegated")]
    [InlineData("urn:delegated:only-in-next", null)]
    public void Uris_are_matched_here_then_by_delegates_alone_or_else_by_next_catalogs(string uri, string expected)
    {
        Catalog("sub/next.xml", """<uri name="urn:next" uri="next"/><uri name="urn:delegated:only-in-next" uri="x"/><nextCatalog catalog="../c.xml"/>""");
        Catalog("delegate.xml", """<uri name="urn:delegated:found" uri="delegated"/><delegateURI uriStartString="urn:" catalog="c.xml"/>""");
        var catalog = XmlCatalog.Load(Catalog("c.xml", """
            <nextCatalog catalog="sub/next.xml"/>
            <delegateURI uriStartString="urn:delegated:" catalog="delegate.xml"/>
            <uriSuffix uriSuffix="/end.xsd" uri="suffix"/>
            <rewriteURI uriStartString="urn:base/" rewritePrefix="base/"/>
            <uri name="urn:exact" uri="exact"/>
            """));

        Assert.Equal(expected is null ? null : _temp.PathOf(expected), catalog.ResolveUri(uri));
    }

    [Fact]
    public void Delegation_of_a_public_identifier_forgets_the_system_identifier()
    {
        Catalog("d.xml", """<system systemId="s" uri="system"/><group prefer="system"><public publicId="-//A//B" uri="public"/></group>""");
        var catalog = XmlCatalog.Load(Catalog("c.xml", """<delegatePublic publicIdStartString="-//A" catalog="d.xml"/>"""));

        Assert.Equal(_temp.PathOf("public"), catalog.ResolveExternalId("-//A//B", "s"));
    }

    [Fact]
    public void A_schema_import_is_found_by_its_namespace() => Assert.Equal(
        _temp.PathOf("a.xsd"),
        XmlCatalog.Load(Catalog("c.xml", """<uri name="urn:a" uri="a.xsd"/>""")).Resolve(new("elsewhere.xsd", null, "urn:a", ResourceKind.Schema)));

    [Fact]
    public void A_missing_further_catalog_is_a_warning() =>
        Assert.Equal("SG1202", Assert.Single(XmlCatalog.Load(Catalog("c.xml", """<nextCatalog catalog="gone.xml"/>""")).Warnings).Code);

    [Theory]
    [InlineData("\n<system uri='a'/>", "needs the attribute 'systemId'")]
    [InlineData("\n<rewriteUri/>", "Did you mean 'rewriteURI'?")]
    public void A_faulty_entry_is_located(string entries, string message)
    {
        var error = Assert.Throws<SchemaGenException>(() => XmlCatalog.Load(Catalog("c.xml", entries))).Diagnostics[0];

        Assert.Equal((_temp.PathOf("c.xml"), 2), (error.File, error.Line));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_mapped_file_may_read_its_modules_but_a_document_may_not()
    {
        string dtd = _temp.Write("dtds/main/a.dtd", ""), module = _temp.Write("dtds/common/b.mod", "");
        _temp.Write("secret.txt", "");
        var resolver = ResourceResolver.None.WithCatalog(Catalog("dtds/c.xml", """<system systemId="urn:a" uri="main/a.dtd"/>"""));

        Assert.Equal(dtd, Open(resolver, "urn:a", null));
        Assert.Equal(module, Open(resolver, "../common/b.mod", dtd));
        Assert.Null(Open(resolver, "../../secret.txt", dtd));
        Assert.Null(Open(resolver, "common/b.mod", _temp.PathOf("dtds/doc.xml")));
    }

    [Theory]
    [InlineData("urn:a/../secret.txt")]
    [InlineData("urn:a/%2E%2E/secret.txt")]
    public void A_rewritten_reference_cannot_leave_its_prefix(string reference)
    {
        _temp.Write("secret.txt", "");
        string inside = _temp.Write("dtds/a.dtd", "");
        var resolver = ResourceResolver.None.WithCatalog(Catalog("c.xml", """<rewriteSystem systemIdStartString="urn:a/" rewritePrefix="dtds/"/>"""));

        Assert.Equal(inside, Open(resolver, "urn:a/a.dtd", null));
        Assert.Null(Open(resolver, reference, null));
    }

    [Theory]
    [InlineData("urn:stock.dtd")]
    [InlineData("stock.dtd")]
    public void A_public_entry_comes_before_a_system_entry_of_the_next_catalog(string reference)
    {
        Catalog("next.xml", """<systemSuffix systemIdSuffix="stock.dtd" uri="theirs.dtd"/>""");
        var catalog = XmlCatalog.Load(Catalog("c.xml", """<nextCatalog catalog="next.xml"/><public publicId="-//A//EN" uri="mine.dtd"/>"""));

        string found = catalog.Resolve(new(reference, _temp.PathOf("doc.xml"), "-//A//EN", ResourceKind.Dtd));

        Assert.Equal(_temp.PathOf("mine.dtd"), found);
    }

    private static string Open(ResourceResolver resolver, string reference, string baseUri)
    {
        using var resource = resolver.Open(new(reference, baseUri, null, ResourceKind.Entity));
        return resource?.Location;
    }

    private string Catalog(string name, string entries) =>
        _temp.Write(name, $"""<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entries}</catalog>""");
}
