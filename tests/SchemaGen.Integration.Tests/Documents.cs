using Shop.Library;
using Shop.Orders;
using Shop.Values;

namespace SchemaGen.Integration.Tests;

/// <summary>The documents that several tests share.</summary>
public static class Documents
{
    private const string Xsi = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    /// <summary>The order of the sample: two lines, and a payment with <c>xsi:type</c>.</summary>
    public static string OrderXml { get; } =
        File.ReadAllText(Path.Combine(Corpus.Checkout, "samples", "Orders", "Documents", "order.xml"));

    /// <summary>Its quantity in line 16 is too large.</summary>
    public static string InvalidOrderXml { get; } = OrderXml.Replace("<quantity>2<", "<quantity>2000<");

    /// <summary>Content for <see cref="SampleOf"/>, with each kind of value at its most awkward.</summary>
    public static TheoryData<string> EveryValue =>
    [
        "",
        "<text> a &lt; \"b\" 🌿 </text>",
        "<word/>",
        "<flag>1</flag>",
        "<small>-7</small>",
        "<whole>-123456789012345678901234567890123456789</whole>",
        "<exact>0.123456789012345678901234567890123456789</exact>",
        "<single>-INF</single>",
        "<real>NaN</real>",
        "<real>0.1</real>",
        "<instant>2026-03-14T09:30:00.123456789012+01:00</instant>",
        "<instant>-12026-03-14T09:30:00</instant>",
        "<date>2026-03-14-05:00</date>",
        "<time>23:59:59.5Z</time>",
        "<span>-P1Y2M3DT4H5M6.7S</span>",
        "<yearMonth>2028-09</yearMonth>",
        "<year>2028Z</year>",
        "<monthDay>--02-29</monthDay>",
        "<month>--11</month>",
        "<day>---31</day>",
        "<hex>00ff</hex>",
        "<bytes>AAEC</bytes>",
        "<name xmlns:p='urn:p'>p:thing</name>",
        "<size>extra-large</size>",
        "<limit>007</limit>",
        "<limit>2026-03-14</limit>",
        "<limit>small</limit>",
        "<limit xmlns:p='urn:p'>p:thing</limit>",
        "<limit>no limit</limit>",
        "<wholes>1 99999999999999999999999</wholes>",
        "<reading>1.5</reading><reading>INF</reading>",
        "<maybeText xsi:nil='true'/>",
        "<maybeText/>",
        "<maybeText>nil</maybeText>",
        "<maybeWhole>99999999999999999999999</maybeWhole>",
        "<maybeReal>INF</maybeReal>",
        "<maybeLimit>007</maybeLimit>",
        "<maybeWholes>1 2</maybeWholes>",
        "<maybeDate>2026-03-14</maybeDate><maybeDate xsi:nil='true'/>",
        "<pair><right>2</right><left>1</left></pair>",
        "<pair xsi:nil='true'/>",
        "<anything a='1'>some <b>bold</b> text</anything>",
    ];

    public static Order NewOrder() => Order.Parse(OrderXml);

    public static Sample SampleOf(string content, bool validate = true) =>
        Sample.Parse($"<sample xmlns='urn:example:values' {Xsi}>{content}</sample>", validate: validate);

    /// <summary>Substitutes, an ordered list, mixed content, a nil, a union and both wildcards.</summary>
    public static Shelf NewShelf() => Shelf.Parse($"""
        <shelf xmlns="urn:example:library" xmlns:x="urn:x" {Xsi} x:room="a=b">
          <atlas state="lent" loanDays="14">
            <title>Coasts</title>
            <published xsi:nil="true"/>
          </atlas>
          <book tags="sea maps">
            <title>Tides</title>
            <price currency="EUR">12.50</price>
            <author>Ana</author><editor>Cy</editor><author>Bo</author>
            <blurb>A <em>very</em> <em>wet</em> book &amp; more.</blurb>
          </book>
          <x:note x:by="Di">Dust <x:b>weekly</x:b></x:note>
        </shelf>
        """);
}
