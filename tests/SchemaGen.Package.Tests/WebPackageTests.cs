namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class WebPackageTests(PackedSchemaGen package)
{
    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders");

    [Fact]
    public void The_web_package_alone_gives_a_NET_8_application_that_binds_a_document()
    {
        package.Pack("src/SchemaGen.AspNetCore");
        string folder = package.NewProject(
            "Counter",
            "<OutputType>Exe</OutputType><TargetFramework>net8.0</TargetFramework><RollForward>Major</RollForward>"
                + "<ImplicitUsings>enable</ImplicitUsings><UseAppHost>false</UseAppHost>",
            $"""
            <PackageReference Remove="SchemaGen" />
            <PackageReference Include="SchemaGen.AspNetCore" Version="{PackedSchemaGen.Version}" />
            <AdditionalFiles Include="orders.xsd" />
            """,
            ("orders.xsd", File.ReadAllText(Path.Combine(Sample, "Schemas", "orders.xsd"))),
            ("Program.cs", """
                using System.Reflection;
                using System.Runtime.Versioning;
                using Counter.Orders;
                using Microsoft.AspNetCore.Builder;
                using Microsoft.Extensions.Logging;
                using SchemaGen.Http;

                var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
                builder.Logging.ClearProviders();
                var app = builder.Build();
                app.MapPost("/", (Order order) => order);
                await app.StartAsync();

                using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
                var response = await client.PostAsync(app.Urls.Single(), new XmlContent(Order.Load(args[0])));
                DateOnly day = (await response.Content.ReadFromXmlAsync<Order>()).Placed.Date.ToDateOnly();
                Console.WriteLine($"{day:O} {typeof(XmlContent).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName}");
                """));

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "run", "--", Path.Combine(Sample, "Documents", "order.xml"));

        Assert.Equal((0, "2026-03-14 .NETCoreApp,Version=v8.0"), (exitCode, output.Trim()));
    }
}
