namespace SchemaGen.Generators.Tests.Analyzers;

public class DiscardedResultAnalyzerTests
{
    private const string Setting = "var order = new Order(); var set = OrdersSchema.Instance; var options = new ValidationOptions();";

    [Theory]
    [InlineData("order.Validate()")]
    [InlineData("order?.Validate()")]
    [InlineData("set.ValidateFile(\"o.xml\")")]
    [InlineData("set.Validate(order.Xml, new ValidationOptions { MaxErrors = 1 })")]
    [InlineData("await set.ValidateAsync(Stream.Null)")]
    [InlineData("await set.ValidateAsync(Stream.Null).ConfigureAwait(false)")]
    public void A_verdict_that_nobody_looks_at_is_shown(string call) => Assert.Equal([$"SG6003 {call}"], Analysis.Orders.Findings($"{Setting} {call};"));

    [Fact]
    public void A_lambda_that_returns_nothing_discards_it_too() =>
        Assert.Equal(["SG6003 order.Validate()"], Analysis.Orders.Findings("new List<Order>().ForEach(order => order.Validate());"));

    [Fact]
    public void A_project_needs_no_schema_for_it() => Assert.Equal(
        "'ValidateFile' does not throw on invalid XML, and its result is discarded; look at IsValid, or call ThrowIfInvalid()",
        new Analysis(new TestProject()).OnlyMessage("""SchemaSet.Load("a.xsd").ValidateFile("a.xml");"""));

    [Theory]
    [InlineData("_ = order.Validate();")]
    [InlineData("order.Validate().ThrowIfInvalid();")]
    [InlineData("Console.WriteLine(order.Validate());")]
    [InlineData("order.Validate(new() { OnDiagnostic = Console.WriteLine });")]
    [InlineData("order.Validate(new() { AddDefaults = true });")]
    [InlineData("order.Validate(options);")]
    [InlineData("set.Validate(order.Xml); Console.WriteLine(order.Xml.GetSchemaInfo());")]
    [InlineData("set.CreateValidator().Complete();")]
    [InlineData("Logged(null); ValidationResult Logged(ValidationOptions? options) => order.Validate(options);")]
    public void A_call_that_has_another_use_is_not_shown(string statement) => Assert.Empty(Analysis.Orders.Findings($"{Setting} {statement}"));
}
