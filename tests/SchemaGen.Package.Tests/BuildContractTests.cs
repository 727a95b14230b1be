namespace SchemaGen.Package.Tests;

/// <summary>What MSBuild, NuGet and the compiler do to a project on its way to the generator and to the program.</summary>
[Collection(nameof(PackedSchemaGen))]
public class BuildContractTests(PackedSchemaGen package)
{
    [Fact]
    public void Metadata_and_UTF8_arrive_whole_in_a_netstandard_library_that_a_net10_program_streams_from()
    {
        package.NewProject(
            "Papers",
            "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>11</LangVersion><CodePage>1252</CodePage>",
            """
            <AdditionalFiles Include="trade.xsd">
              <SchemaGenRoots>
                Invoice;CreditNote
                {urn:it's;~23#}Receipt
              </SchemaGenRoots>
            </AdditionalFiles>
            """,
            ("trade.xsd", """
                <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:it's;~23#">
                  <element name="Invoice">
                    <simpleType><restriction base="string"><enumeration value="café"/></restriction></simpleType>
                  </element>
                  <element name="CreditNote"/> <element name="Receipt"/> <element name="Reminder"/>
                </schema>
                """));
        string folder = package.NewProject(
            "Clerk",
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>",
            """<ProjectReference Include="../Papers/Papers.csproj" />""",
            ("Program.cs", """
                using Papers.Trade;

                var roots = typeof(Invoice).Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(SchemaGen.Binding.TypedElement)));
                Console.WriteLine(string.Join(" ", roots.Select(type => type.Name).Order()));
                var input = new MemoryStream("<Invoice xmlns=\"urn:it's;~23#\">café</Invoice>"u8.ToArray());
                await foreach (var invoice in TradeSchema.StreamAsync<Invoice>(input))
                    Console.WriteLine(invoice.Validate());
                """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "run");

        Assert.Equal((0, "CreditNote Invoice Receipt valid"), (exitCode, output.Trim().ReplaceLineEndings(" ")));
    }
}
