using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using Shop.Library;
using Shop.Orders;
using Shop.Values;

namespace SchemaGen.Integration.Tests.Serializers;

public class SystemTextJsonTests
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    [Fact]
    public void An_object_is_its_members_and_nothing_else() => Assert.Equal(
        """{"Title":"Oak shelf","Quantity":2,"Price":74.50,"Note":null,"Sku":"872-AB"}""",
        JsonSerializer.Serialize(Documents.NewOrder().Line[0]));

    [Fact]
    public void An_order_comes_back_valid_with_its_derived_payment()
    {
        var order = Documents.NewOrder();

        var back = ThereAndBack(order);

        Assert.True(back.Validate().IsValid);
        Assert.Equal(new XsdGYearMonth(2028, 9), Assert.IsType<CardPayment>(back.Payment).Expires);
        Assert.Equal(TimeSpan.FromHours(1), back.Placed.Offset);
        Assert.True(order.ValueEquals(back), back.ToXml());
    }

    [Theory]
    [MemberData(nameof(Documents.EveryValue), MemberType = typeof(Documents))]
    public void Every_value_comes_back(string content)
    {
        var sample = Documents.SampleOf(content);

        Assert.All([ThereAndBack(sample), ThereAndBack(sample, Strict)], back => Assert.True(sample.ValueEquals(back), back.ToXml()));
    }

    [Fact]
    public void Substitutes_order_mixed_content_and_wildcards_come_back()
    {
        var shelf = Documents.NewShelf();

        var back = ThereAndBack(shelf);

        Assert.True(shelf.ValueEquals(back), back.ToXml());
        Assert.IsType<Atlas>(back.Work[0]);
        Assert.Equal([typeof(Author), typeof(Editor), typeof(Author)], ((Book)back.Work[1]).Items.Select(item => item.GetType()));
    }

    [Theory]
    [InlineData("<instant>2026-03-14T09:30:00Z</instant>", """{"instant":"2026-03-14T09:30:00Z",""")]
    [InlineData("<exact>1.50</exact>", """{"exact":"1.50",""")]
    [InlineData("<size>extra-large</size>", """{"size":"ExtraLarge",""")]
    [InlineData("<maybeText xsi:nil='true'/>", ""","maybeText":{"nil":true},""")]
    public void A_value_is_spelled_as_in_XML_and_the_options_apply(string content, string part) =>
        Assert.Contains(part, JsonSerializer.Serialize(Documents.SampleOf(content), Strict));

    [Fact]
    public void Exact_numbers_and_unions_are_read_from_JSON_numbers_too()
    {
        const string Digits = "0.10000000000000000000000000000000001";

        Assert.Equal(Digits, JsonSerializer.Deserialize<Sample>($$"""{"Exact":{{Digits}}}""").Exact.ToString());
        Assert.Equal(7, JsonSerializer.Deserialize<Sample>("""{"Whole":7}""").Whole);
        Assert.Equal(14, JsonSerializer.Deserialize<LoanDays>("14").Int);
    }

    [Theory]
    [InlineData("Date", "\"2026-02-30\"")]
    [InlineData("Date", "{}")]
    [InlineData("Whole", "1.5")]
    [InlineData("Name", "\"two words\"")]
    [InlineData("MaybeText", """{"nil":false}""")]
    [InlineData("MaybeWhole", "\"x\"")]
    [InlineData("Anything", "\"<a>\"")]
    [InlineData("Anything", "\"<a/><b/>\"")]
    public void A_misspelt_value_is_a_JsonException_with_its_path(string member, string value)
    {
        var failure = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Sample>($$"""{"{{member}}":{{value}}}"""));

        Assert.Equal("$." + member, failure.Path);
    }

    [Fact]
    public void A_value_that_breaks_a_facet_is_refused_by_its_setter() =>
        Assert.Contains("999", Assert.Throws<SchemaGenException>(() => JsonSerializer.Deserialize<Line>("""{"Quantity":1000}""")).Message);

    [Fact]
    public void A_value_can_be_the_key_of_a_dictionary()
    {
        var totals = new Dictionary<XsdDate, int> { [new XsdDate(2026, 3, 14)] = 2 };

        Assert.Equal("""{"2026-03-14":2}""", JsonSerializer.Serialize(totals));
        Assert.Equal(totals, ThereAndBack(totals));
    }

    private static T ThereAndBack<T>(T value, JsonSerializerOptions options = null) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options);
}
