using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Tests.Payments;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Binding;

/// <summary>Uses the classes of Schemas/payments.xsd.</summary>
public class Version11Tests
{
    private const string Sent = "<sent>2026-01-01T00:00:00Z</sent>";
    private const string Card = "<payment method='card'><card>1</card><amount>1</amount></payment>";
    private const string Sepa = "<payment><amount>2</amount><iban>X</iban></payment>";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_object_has_the_class_of_the_chosen_type(bool validate)
    {
        var batch = Batch.Parse($"<batch region='sepa' total='3'>{Sent}{Card}{Sepa}</batch>", validate: validate);

        Assert.Equal("1", Assert.IsType<CardPayment>(batch.Payment[0]).Card);
        Assert.Equal("X", Assert.IsType<PaymentSepa>(batch.Payment[1]).Iban);
    }

    [Fact]
    public void A_streamed_record_has_the_class_of_the_chosen_type()
    {
        var stream = new MemoryStream(Encoding.UTF8.GetBytes($"<batch region='sepa' total='3'>{Sent}{Card}{Sepa}</batch>"));

        Assert.Equal([typeof(CardPayment), typeof(PaymentSepa)], PaymentsSchema.Stream<Payment>(stream).Select(payment => payment.GetType()));
    }

    [Fact]
    public void A_new_object_of_an_alternative_needs_no_xsi_type()
    {
        var batch = new Batch
        {
            Region = "sepa",
            Total = 3,
            Sent = XsdDateTime.Parse("2026-01-01T00:00:00Z"),
            Payment = { new CardPayment { Method = "card", Card = "1", Amount = 1 }, new PaymentSepa { Iban = "X", Amount = 2 } },
        };

        Assert.Empty(batch.Validate().Diagnostics);
        Assert.DoesNotContain("xsi:type", batch.ToXml());
    }

    [Fact]
    public void Setters_find_their_places_among_open_content()
    {
        var batch = Batch.Parse($"<batch total='1' xmlns:x='urn:x'><x:a/>{Card}<x:b/></batch>", validate: false);

        batch.Sent = XsdDateTime.Parse("2026-01-01T00:00:00Z");
        batch.Any.Add(new DomElement(new ExpandedName("urn:x", "c")));
        batch.Payment.Add(new Payment { Amount = 0 });

        Assert.Empty(batch.Validate().Diagnostics);
        Assert.Equal(["a", "b", "c"], batch.Any.Select(element => element.LocalName));
    }

    [Fact]
    public void The_repeats_of_an_all_group_are_one_list()
    {
        var batch = Batch.Parse($"<batch total='1'>{Sent}<payment><note>a</note><amount>1</amount><note>b</note></payment></batch>");

        batch.Payment[0].Note.Add("c");

        Assert.Equal(["a", "b", "c"], batch.Payment[0].Note);
        Assert.Empty(batch.Validate().Diagnostics);
    }

    [Fact]
    public void A_root_without_a_declared_type_has_its_own_class_and_a_view_of_the_chosen_one() => TestProject.Of("""
        <xs:element name="message"><xs:alternative test="@kind = 'ping'" type="Ping"/></xs:element>
        <xs:complexType name="Ping">
          <xs:sequence><xs:element name="delay" type="xs:int"/></xs:sequence>
          <xs:attribute name="kind"/>
        </xs:complexType>
        """).Generate().Run("""
        using App.Test;

        const string Xml = "<message kind='ping'><delay>3</delay></message>";
        Assert.Equal("delay", Message.Parse(Xml).Any.Single().LocalName);
        Assert.Equal(3, Message.Parse(Xml).Xml.As<Ping>().Delay);
        Assert.Equal(3, ((Ping)TestSchema.Parse(Xml)).Delay);
        """);

    [Fact]
    public void A_union_may_be_named_like_a_member_of_its_struct()
    {
        var generation = TestProject.Of("<xs:simpleType name='kind'><xs:union memberTypes='xs:int xs:date'/></xs:simpleType>").Generate();

        Assert.Contains("App.Test.KindType", generation.TypeNames());
    }

    [Fact]
    public void The_year_zero_is_read_and_written()
    {
        var batch = Batch.Parse($"<batch total='1'><sent>0000-02-29T00:00:00Z</sent>{Card}</batch>");

        var copy = new Batch { Sent = batch.Sent };

        Assert.Equal((0, "0000-02-29T00:00:00Z"), (batch.Sent.Year, copy.Xml.Value));
    }

    [Fact]
    public void A_setter_refuses_a_time_stamp_without_a_zone()
    {
        var refusal = Assert.Throws<Diagnostics.SchemaGenException>(() => new Batch().Sent = XsdDateTime.Parse("2026-01-01T00:00:00"));

        Assert.Equal("SG3103", refusal.Diagnostics[0].Code);
    }
}
