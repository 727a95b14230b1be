using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Analyzers;

public class EndpointAnalyzerTests
{
    // The part of ASP.NET Core that the analyzer looks for. The package's tests build against the real one.
    private const string Framework = """

        namespace Microsoft.AspNetCore.Builder
        {
            static class EndpointRouteBuilderExtensions { public static void MapPost(this object app, string route, Delegate handler) { } }
            class FromBodyAttribute : Attribute;
        }
        """;

    [Theory]
    [InlineData("(int id, Order order) => id", "SG6065 order")]
    [InlineData("(Order? order) => 1", "SG6065 order")]
    [InlineData("Handle", "SG6065 Handle")]
    public void A_document_is_no_parameter_without_the_package(string handler, string finding) =>
        Assert.Equal([finding], Analysis.Orders.Findings(Mapping(handler)));

    [Fact]
    public void The_message_says_what_to_write()
    {
        var finding = Assert.Single(Analysis.Orders.Diagnostics(Mapping("(Order order) => 1")));

        Assert.Equal(DiagnosticSeverity.Warning, finding.Severity);
        Assert.All(["SchemaGen.AspNetCore", "XmlBody<Order>", "[FromBody]"], part => Assert.Contains(part, Analysis.MessageOf(finding)));
    }

    [Fact]
    public void With_the_generator_for_Native_AOT_the_message_says_what_to_write_there()
    {
        var ofAspNetCore = Analysis.Parse("").WithFilePath("Microsoft.AspNetCore.Http.RequestDelegateGenerator/Routes.g.cs");
        var program = Analysis.Parse(Mapping("(string id, Order order) => 1"));
        var model = Analysis.Orders.Generated.AddSyntaxTrees(program, ofAspNetCore).GetSemanticModel(program);

        var found = Analysis.Run(model.Compilation, Analysis.Orders.Options, run => run.GetAnalyzerSemanticDiagnosticsAsync(model, null, default));

        Assert.Contains("TryReadFromXmlAsync<Order>", Analysis.MessageOf(Assert.Single(found)));
    }

    [Theory]
    [InlineData("([FromBody] Order order) => 1", "")]
    [InlineData("(Line line) => 1", "")]
    [InlineData("(Order order) => 1", "namespace App.Orders { partial class Order { public static void BindAsync() { } } }")]
    public void What_can_be_bound_is_left_alone(string handler, string more) =>
        Assert.Empty(Analysis.Orders.Findings(Mapping(handler) + more));

    private static string Mapping(string handler) => $$"""
        using Microsoft.AspNetCore.Builder;
        new object().MapPost("/", {{handler}});
        static int Handle(Order order) => 1;
        {{Framework}}
        """;
}
