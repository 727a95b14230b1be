using System.IO.Compression;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class PackageTests(PackedSchemaGen package, ITestOutputHelper log)
{
    private const string Program = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>";

    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders");
    private static readonly (string, string) Orders = ("Schemas/orders.xsd", File.ReadAllText(Path.Combine(Sample, "Schemas", "orders.xsd")));

    [Fact]
    public void The_package_has_the_runtime_the_generator_and_their_papers()
    {
        using var archive = ZipFile.OpenRead(package.Package);

        Assert.Superset(
            new HashSet<string>
            {
                "README.md", "buildTransitive/SchemaGen.props", "lib/net10.0/SchemaGen.dll", "lib/net10.0/SchemaGen.xml", "lib/netstandard2.0/SchemaGen.dll",
                "analyzers/dotnet/cs/SchemaGen.Generators.dll", "analyzers/dotnet/cs/SchemaGen.dll", "analyzers/dotnet/cs/Microsoft.Bcl.AsyncInterfaces.dll",
                "lib/netstandard2.0/SchemaGen.xml", $"runtimes/{PackedSchemaGen.Runtime}/lib/net10.0/SchemaGen.dll",
            },
            archive.Entries.Select(entry => entry.FullName).ToHashSet());
        using var symbols = ZipFile.OpenRead(Path.ChangeExtension(package.Package, "snupkg"));
        Assert.Superset(new HashSet<string> { "lib/net10.0/SchemaGen.pdb", "lib/netstandard2.0/SchemaGen.pdb" }, symbols.Entries.Select(entry => entry.FullName).ToHashSet());
    }

    [Fact]
    public void One_line_of_AdditionalFiles_gives_typed_code_that_runs()
    {
        string folder = package.NewProject("Till", Program, """<AdditionalFiles Include="Schemas/**/*.xsd" />""", Orders, ("Program.cs", """
            using Till.Orders;

            var order = Order.Load(args[0]);
            order.Line.Add(new Line { Sku = "926-AA", Title = "Lamp", Quantity = 1, Price = 39.98m });
            Console.WriteLine(FormattableString.Invariant($"{order.Line.Sum(l => l.Price * l.Quantity)} {order.Payment is CardPayment} {order.Validate()}"));
            Console.WriteLine(typeof(SchemaGen.Validation.SchemaSet).Assembly.Location.Contains("runtimes") ? "precompiled" : "plain");
            """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "run", "--", Path.Combine(Sample, "Documents", "order.xml"));

        Assert.Equal((0, "208.18 True valid precompiled"), (exitCode, output.Trim().ReplaceLineEndings(" ")));
    }

    [NativeToolchainFact]
    public void The_sample_publishes_with_Native_AOT_without_a_warning_and_under_four_megabytes()
    {
        string folder = package.NewProject(
            "Shop",
            $"{Program}<InvariantGlobalization>true</InvariantGlobalization><TrimmerSingleWarn>false</TrimmerSingleWarn>",
            """<AdditionalFiles Include="Schemas/**/*.xsd" />""",
            Orders,
            ("Program.cs", File.ReadAllText(Path.Combine(Sample, "Program.cs"))),
            ("Directory.Build.props", $"""<Project><Import Project="../Directory.Build.props" /><Import Project="{Path.Combine(Sample, "NativeAot.props")}" /></Project>"""),
            ("cyrillic.xml", "<?xml version='1.0' encoding='windows-1251'?><order/>"));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "publish", "-o", "native");

        Assert.True(exitCode == 0 && !output.Contains("warning"), output);
        var program = new FileInfo(Path.Combine(folder, "native", OperatingSystem.IsWindows() ? "Shop.exe" : "Shop"));
        log.WriteLine($"{program.Length} bytes");
        Assert.InRange(program.Length, 1, 4 * 1024 * 1024);
        (exitCode, output) = PackedSchemaGen.Start(program.FullName, folder, Path.Combine(Sample, "Documents", "order.xml"));
        Assert.True(exitCode == 0 && output.Contains("168.20") && output.Contains("<title>Lamp</title>"), output);
        File.Delete(Regex.Match(output, "saved as (.*):").Groups[1].Value);
        Assert.Contains("SchemaGen.CodePages", PackedSchemaGen.Start(program.FullName, folder, "cyrillic.xml").Output);
    }

    [Fact]
    public void A_project_outside_the_checkout_can_use_a_clone_in_place_of_the_package()
    {
        using var folder = new TempFolder();
        folder.Write(Orders.Item1, Orders.Item2);
        folder.Write("Program.cs", "Console.WriteLine(Acme.Order.Load(args[0]).Line.Count);");
        folder.Write("Till.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{Path.Combine(Corpus.Checkout, "SchemaGen.props")}" />
              <PropertyGroup>{Program}<NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup><AdditionalFiles Include="Schemas/**/*.xsd" SchemaGenNamespace="Acme" /></ItemGroup>
            </Project>
            """);

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder.Root, "run", "-c", PackedSchemaGen.Configuration, "--", Path.Combine(Sample, "Documents", "order.xml"));

        Assert.Equal((0, "2"), (exitCode, output.Trim()));
    }

    [Fact]
    public void A_netstandard_library_in_CSharp_11_compiles_with_metadata_and_no_warning()
    {
        var schemas = Directory.GetFiles(Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Generators.Tests", "Schemas")).Select(path => (Path.GetFileName(path), File.ReadAllText(path)));
        string folder = package.NewProject(
            "Portable",
            "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>11</LangVersion><GenerateDocumentationFile>true</GenerateDocumentationFile>"
                + "<EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>",
            """<AdditionalFiles Include="Schemas/orders.xsd" SchemaGenSet="Shop" SchemaGenNamespace="Acme" SchemaGenRoots="order batch" /><AdditionalFiles Include="*.xsd;*.dtd" />""",
            [
                Orders,
                .. schemas,
                ("values.xsd", EveryKindOfValue()),
                ("Use.cs", "static class Use { static object Schema() => Acme.ShopSchema.Instance; static int Lines() => new Acme.Order().Line.Count; }"),
            ]);

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "build");

        Assert.True(exitCode == 0, output);
        string checks = File.ReadAllText(Assert.Single(Directory.GetFiles(folder, "Values.ValuesRules.g.cs", SearchOption.AllDirectories)));
        Assert.All(["QuickChecks.", "// Pattern: [A-Z]", "goto State", "\"green\"u8"], code => Assert.Contains(code, checks));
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
        Assert.Matches(@"a\.xsd\(3,\d+\): error SG2\d+: .*Did you mean 'string'", output);
    }

    private static string EveryKindOfValue()
    {
        const string BuiltIn = "string token language NCName ID IDREFS anyURI QName boolean decimal integer long int byte unsignedLong positiveInteger float double "
            + "duration dateTime date time gYear gYearMonth gMonth gMonthDay gDay hexBinary base64Binary";
        (string Base, string Facets)[] restrictions =
        [
            ("string", "minLength=1 maxLength=9"), ("token", "length=2"), ("string", @"pattern=[A-Z]{2}\d+"), ("token", "pattern=(ab|cd)+e? pattern=x"),
            ("token", "enumeration=red enumeration=green"), ("int", "minInclusive=-5 maxExclusive=50"), ("int", "enumeration=1 enumeration=2"),
            ("decimal", "totalDigits=8 fractionDigits=2 minExclusive=0.5"), ("date", "minInclusive=2000-01-01"), ("double", "maxInclusive=1E9"), ("base64Binary", "maxLength=8"),
        ];
        var elements = BuiltIn.Split(' ').Select(type => $"<element name='{type}' type='{type}'/>").Concat(restrictions.Select((type, i) =>
            $"<element name='v{i}'><simpleType><restriction base='{type.Base}'>{Regex.Replace(type.Facets, @"(\w+)=(\S+)", "<$1 value='$2'/>")}</restriction></simpleType></element>"));
        return $"<schema xmlns='http://www.w3.org/2001/XMLSchema'><complexType name='All'><sequence>{string.Concat(elements)}</sequence></complexType></schema>";
    }
}
