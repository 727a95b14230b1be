using System.IO.Compression;

namespace SchemaGen.Package.Tests;

public class PackageTests(PackedSchemaGen package) : IClassFixture<PackedSchemaGen>
{
    private const string Program = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>";

    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders");
    private static readonly (string, string) Orders = ("Schemas/orders.xsd", File.ReadAllText(Path.Combine(Sample, "Schemas", "orders.xsd")));

    [Fact]
    public void The_package_has_the_runtime_the_generator_and_their_papers()
    {
        using var archive = ZipFile.OpenRead(Path.Combine(package.Feed, "SchemaGen.0.1.0.nupkg"));

        Assert.Superset(
            new HashSet<string>
            {
                "README.md", "buildTransitive/SchemaGen.props", "lib/net10.0/SchemaGen.dll", "lib/net10.0/SchemaGen.xml", "lib/netstandard2.0/SchemaGen.dll",
                "analyzers/dotnet/cs/SchemaGen.Generators.dll", "analyzers/dotnet/cs/SchemaGen.dll", "analyzers/dotnet/cs/Microsoft.Bcl.AsyncInterfaces.dll",
            },
            archive.Entries.Select(entry => entry.FullName).ToHashSet());
        Assert.True(File.Exists(Path.Combine(package.Feed, "SchemaGen.0.1.0.snupkg")));
    }

    [Fact]
    public void One_line_of_AdditionalFiles_gives_typed_code_that_runs()
    {
        string folder = package.NewProject("Till", Program, """<AdditionalFiles Include="Schemas/**/*.xsd" />""", Orders, ("Program.cs", """
            using Till.Orders;

            var order = Order.Load(args[0]);
            order.Line.Add(new Line { Sku = "926-AA", Title = "Lamp", Quantity = 1, Price = 39.98m });
            Console.WriteLine(FormattableString.Invariant($"{order.Line.Sum(l => l.Price * l.Quantity)} {order.Payment is CardPayment} {order.Validate()}"));
            """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "run", "--", Path.Combine(Sample, "Documents", "order.xml"));

        Assert.Equal((0, "208.18 True valid"), (exitCode, output.Trim()));
    }

    [Fact]
    public void A_netstandard_library_in_CSharp_11_compiles_with_metadata_and_no_warning()
    {
        string library = File.ReadAllText(Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Generators.Tests", "Schemas", "library.xsd"));
        string folder = package.NewProject(
            "Portable",
            "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>11</LangVersion><GenerateDocumentationFile>true</GenerateDocumentationFile>",
            """<AdditionalFiles Include="Schemas/orders.xsd" SchemaGenSet="Shop" SchemaGenNamespace="Acme" SchemaGenRoots="order batch" /><AdditionalFiles Include="*.xsd" />""",
            Orders,
            ("library.xsd", library),
            ("Use.cs", "static class Use { static object Schema() => Acme.ShopSchema.Instance; static int Lines() => new Acme.Order().Line.Count; }"));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "build");

        Assert.True(exitCode == 0, output);
    }

    [Fact]
    public void A_broken_schema_gives_a_build_error_at_its_line_even_though_its_classes_are_missed()
    {
        string folder = package.NewProject("Broken", Program, """<AdditionalFiles Include="a.xsd" />""", ("Program.cs", "using Broken.A; Console.WriteLine(new R());"), ("a.xsd", """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">

              <xs:element name="r" type="xs:strin"/>
            </xs:schema>
            """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "build");

        Assert.Equal(1, exitCode);
        Assert.Matches(@"a\.xsd\(3,\d+\): error SG2\d+: .*'xs:string'", output);
    }

    [Fact]
    public void A_rule_that_is_lowered_is_a_warning_of_the_build()
    {
        string folder = package.NewProject(
            "Lowered",
            "<TargetFramework>net10.0</TargetFramework><TreatWarningsAsErrors>false</TreatWarningsAsErrors>",
            """<AdditionalFiles Include="a.xsd" SchemaGenWarnings="AmbiguousContent" />""",
            ("a.xsd", """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  <xs:complexType name="T"><xs:sequence><xs:element name="a" minOccurs="0"/><xs:element name="a"/></xs:sequence></xs:complexType>
                </xs:schema>
                """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "build");

        Assert.True(exitCode == 0, output);
        Assert.Matches(@"a\.xsd\(2,\d+\): warning SG2", output);
    }
}
