using FluentAssertions;
using SchemaGen.Binding;
using Shop.Orders;
using Xunit.Sdk;

namespace SchemaGen.Integration.Tests.Docs;

public class TestingPageTests
{
    [Fact]
    public void Comparing_by_value()
    {
        var order = Documents.NewOrder();

        var expected = new Line { Sku = "872-AB", Title = "Oak shelf", Quantity = 2, Price = 74.5m };
        Assert.True(expected.ValueEquals(order.Line[0]));
        Assert.Contains(expected, order.Line, TypedValueComparer.Instance);
    }

    [Fact]
    public void The_recipe_for_BeEquivalentTo_compares_derived_types_and_shows_both_documents()
    {
        var changed = Documents.NewOrder();
        ((CardPayment)changed.Payment).LastDigits = "0000";

        CompareByValue(Documents.NewOrder(), Documents.NewOrder());
        string message = Assert.Throws<XunitException>(() => CompareByValue(changed, Documents.NewOrder())).Message;
        Assert.All(["<lastDigits>0000", "<lastDigits>4821"], part => Assert.Contains(part, message));
    }

    [Fact]
    public void The_recipe_for_BeEquivalentTo_works_within_other_objects()
    {
        var changed = Documents.NewShelf();
        changed.Any[0].Value = "Never dust";

        Compare(Documents.NewShelf());
        Assert.Throws<XunitException>(() => Compare(changed));

        static void Compare(Shop.Library.Shelf shelf) => new { Shelves = new[] { shelf } }.Should().BeEquivalentTo(
            new { Shelves = new[] { Documents.NewShelf() } }, options => options.Using<Shop.Library.Shelf>(TypedValueComparer.Instance));
    }

    [Fact]
    public void Leaving_out_Xml_names_the_member_that_differs()
    {
        var changed = Documents.NewOrder();
        changed.Line[1].Quantity = 7;

        CompareMembers(Documents.NewOrder(), Documents.NewOrder());
        Assert.Contains("Line[1].Quantity", Assert.Throws<XunitException>(() => CompareMembers(changed, Documents.NewOrder())).Message);
    }

    private static void CompareByValue(Order actual, Order expected)
    {
        actual.Should().BeEquivalentTo(expected, options => options.Using<Order>(TypedValueComparer.Instance));
    }

    private static void CompareMembers(Order actual, Order expected)
    {
        actual.Should().BeEquivalentTo(expected, options => options.Excluding(m => m.Name == "Xml").RespectingRuntimeTypes());
    }
}
