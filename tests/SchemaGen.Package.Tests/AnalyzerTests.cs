using System.IO.Compression;
using System.Text.RegularExpressions;

namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class AnalyzerTests(PackedSchemaGen package)
{
    private const string Settings = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>false</TreatWarningsAsErrors>";
    private const string Items = """<AdditionalFiles Include="*.xsd;Data/*.xml" /><AdditionalFiles Update="loose.xsd" SchemaGenWarnings="AmbiguousContent" />""";

    private static readonly (string, string)[] Files =
    [
        ("orders.xsd", File.ReadAllText(Path.Combine(Corpus.Checkout, "samples", "Orders", "Schemas", "orders.xsd"))),
        ("loose.xsd", """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
              <xs:complexType name="T"><xs:sequence><xs:element name="a" minOccurs="0"/>
                <xs:element name="a"/></xs:sequence></xs:complexType>
            </xs:schema>
            """),
        ("Data/batch.xml", """
            <batch xmlns="urn:example:orders"
                   day="14.3.2026"/>
            """),
        ("Data/linker.xml", "<linker><assembly></linker>"),
        ("Program.cs", """"
            using Shop.Orders;

            var batch = Batch.Parse("""
                <batch xmlns="urn:example:orders" day="2026-03-14">
                  <odrer/>
                </batch>
                """);
            var order = new Order { PickUp = "Dock", ShipTo = new Address() };
            order.Number = 0;
            order.Line.Add(new Line { Sku = "926-AA" });
            order.Validate();
            """"),
    ];

    [Fact]
    public void A_build_prints_each_kind_of_fault_at_its_file_line_and_column()
    {
        var (exitCode, printed) = Build("Faulty", "");

        Assert.Equal(
            [
                "Program.cs(10,20): warning SG6002", "Program.cs(11,1): warning SG6003", "Program.cs(5,7): warning SG3004", "Program.cs(8,42): warning SG6001",
                "Program.cs(9,16): warning SG3012", "batch.xml(2,8): error SG3008", "loose.xsd(3,5): warning SG2201",
            ],
            printed);
        Assert.Equal(1, exitCode);
    }

    [Fact]
    public void NoWarn_and_editorconfig_govern_them_in_every_kind_of_file()
    {
        var (exitCode, printed) = Build("Configured", "<NoWarn>SG2201;SG3004;SG6003</NoWarn>", (".editorconfig", """
            root = true
            [*.cs]
            dotnet_diagnostic.SG3012.severity = none
            dotnet_diagnostic.SG6002.severity = none
            [Data/*.xml]
            dotnet_diagnostic.SG3008.severity = warning
            """));

        Assert.Equal(["Program.cs(8,42): warning SG6001", "batch.xml(2,8): warning SG3008"], printed);
        Assert.Equal(0, exitCode);
    }

    [Fact]
    public void The_code_fix_is_packed_beside_the_analyzers()
    {
        using var archive = ZipFile.OpenRead(package.Package);

        Assert.NotNull(archive.GetEntry("analyzers/dotnet/cs/SchemaGen.CodeFixes.dll"));
    }

    private (int ExitCode, IEnumerable<string> Printed) Build(string name, string properties, params (string, string)[] more)
    {
        string folder = package.NewProject(name, $"{Settings}<RootNamespace>Shop</RootNamespace>{properties}", Items, [.. Files, .. more]);
        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "build", "-tl:off");
        return (exitCode, Regex.Matches(output, @"[\w.]+(\(\d+,\d+\))? ?: (error|warning) \w+").Select(line => line.Value).Distinct().Order(StringComparer.Ordinal));
    }
}
