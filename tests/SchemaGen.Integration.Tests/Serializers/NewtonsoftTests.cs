using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SchemaGen.Binding;
using Shop.Orders;
using Shop.Values;

namespace SchemaGen.Integration.Tests.Serializers;

public class NewtonsoftTests
{
    [Fact]
    public void An_order_is_written_with_its_members_and_no_set_up()
    {
        string json = JsonConvert.SerializeObject(Documents.NewOrder());

        Assert.StartsWith("""{"Placed":"2026-03-14T09:30:00+01:00","Customer":{"Name":"Inès Okafor",""", json);
        Assert.Contains("""{"LastDigits":"4821","Expires":"2028-09",""", json);
        Assert.DoesNotContain("Xml", json);
    }

    [Fact]
    public void Nils_unions_and_wildcards_are_written_as_text()
    {
        var shelf = JObject.Parse(JsonConvert.SerializeObject(Documents.NewShelf()));

        Assert.Equal("xsi:nil", (string)shelf["Work"][0]["Published"]);
        Assert.Equal("14", (string)shelf["Work"][0]["LoanDays"]);
        Assert.StartsWith("<x:note ", (string)shelf["Any"][0]);
        Assert.Equal("{urn:x}room=a=b", (string)shelf["AnyAttributes"][0]);
    }

    [Fact]
    public void An_order_without_derived_types_comes_back_with_no_set_up()
    {
        var order = Documents.NewOrder();
        order.Payment = null;

        var back = JsonConvert.DeserializeObject<Order>(JsonConvert.SerializeObject(order));

        Assert.True(order.ValueEquals(back), back.ToXml());
    }

    [Theory]
    [MemberData(nameof(Documents.EveryValue), MemberType = typeof(Documents))]
    public void Every_value_is_written_and_nearly_every_one_comes_back(string content)
    {
        var sample = Documents.SampleOf(content);
        var settings = new JsonSerializerSettings { DateParseHandling = DateParseHandling.None };

        string json = JsonConvert.SerializeObject(sample);

        // Newtonsoft.Json itself reads an empty string as null for any nullable struct.
        if (sample.Anything is not null || sample.MaybeText is { IsNil: false, Value: "" })
            Assert.Matches("some bold text|\"MaybeText\":\"\"", json);
        else
            Assert.True(sample.ValueEquals(JsonConvert.DeserializeObject<Sample>(json, settings)), json);
    }
}
