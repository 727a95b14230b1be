using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;

namespace SchemaGen.Tests.Parsing;

public class DtdReaderTests
{
    [Fact]
    public void Modules_are_read_only_through_the_resolver()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.dtd", "<!ENTITY % m SYSTEM 'parts/m.mod'>%m;");
        string module = folder.Write("parts/m.mod", "\n<!ELEMENT a EMPTY>");

        Assert.False(DtdReader.TryLoad(path, out _, out var diagnostics));
        Assert.Equal("SG1201", Assert.Single(diagnostics).Code);
        var dtd = DtdReader.Load(path, new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) });
        Assert.Equal(new XmlLocation(module, 2, 1), dtd.FindElement("a").Location);
    }

    [Fact]
    public void A_string_is_not_decoded_again() =>
        Assert.Equal("é", DtdReader.Parse("<?xml encoding='windows-1251'?><!ENTITY e 'é'>").FindEntity("e").Value);

    [Fact]
    public void A_lone_surrogate_is_a_located_error()
    {
        Assert.False(DtdReader.TryParse("<!--\n\uD800-->", out _, out var diagnostics));
        Assert.Equal(("SG1003", 2, 1), (diagnostics[0].Code, diagnostics[0].Line, diagnostics[0].Column));
    }
}
