using System.IO.Pipelines;
using System.Text;
using SchemaGen.Diagnostics;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Binding;

public class AsyncLoadingTests
{
    [Fact]
    public async Task TryLoadAsync_waits_for_its_input_without_blocking()
    {
        var pipe = new Pipe();

        var loading = Order.TryLoadAsync(pipe.Reader.AsStream());
        Assert.False(loading.IsCompleted);
        await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(Documents.OrderXml));
        await pipe.Writer.CompleteAsync();

        var (order, result) = await loading;
        Assert.Equal((1042, true), (order.Number, result.IsValid));
    }

    [Theory]
    [InlineData("<order xmlns='urn:example:orders'/>", true)]
    [InlineData("<batch xmlns='urn:example:orders' day='2026-03-14'/>", true)]
    [InlineData("<order", false)]
    public async Task TryLoadAsync_gives_no_root_and_the_faults_of_bad_input(string xml, bool isWellFormed)
    {
        var (order, result) = await Order.TryLoadAsync(StreamOf(xml));

        Assert.Null(order);
        Assert.Equal((false, isWellFormed), (result.IsValid, result.IsWellFormed));
        Assert.NotEmpty(result.Diagnostics);
    }

    [Fact]
    public async Task TryLoadAsync_reports_a_missing_file()
    {
        using var folder = new TempFolder();

        var (root, result) = await OrdersSchema.TryLoadAsync(folder.PathOf("none.xml"));

        Assert.Null(root);
        Assert.Contains("none.xml", result.ToString());
    }

    [Fact]
    public async Task Cancelling_is_no_bad_input() => await Assert.ThrowsAnyAsync<OperationCanceledException>(
        () => Order.TryLoadAsync(StreamOf(Documents.OrderXml), cancellationToken: new CancellationToken(canceled: true)));

    [Fact]
    public async Task LoadLenientAsync_gives_an_invalid_document_with_its_faults()
    {
        var (order, result) = await Order.LoadLenientAsync(StreamOf(Documents.InvalidOrderXml));

        Assert.Equal(2000, order.Line[0].Quantity);
        Assert.Equal(16, Assert.Single(result.Diagnostics).Line);
        await Assert.ThrowsAsync<SchemaGenException>(() => Order.LoadLenientAsync(StreamOf("<order")));
    }

    private static MemoryStream StreamOf(string xml) => new(Encoding.UTF8.GetBytes(xml));
}
