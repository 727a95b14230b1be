using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Setters;

namespace SchemaGen.Generators.Tests.Binding;

public class SetterTests
{
    [Theory]
    [InlineData(1.5, "1.500000")]
    [InlineData(0.00001, "0.000010")]
    [InlineData(-0.000025, "-0.000025")]
    [InlineData(1.25e21, "1250000000000000000000.000000")]
    public void A_double_loses_its_exponent_for_a_pattern_that_has_none(double rate, string text) =>
        Assert.Equal(text, new Figures { Rate = rate }.Xml.GetAttribute("rate"));

    [Theory]
    [InlineData(0, "0.000e+00")]
    [InlineData(1500, "1.500e+03")]
    [InlineData(0.025, "2.500e-02")]
    [InlineData(1e-12, "1.000e-12")]
    public void A_double_gains_an_exponent_for_a_pattern_that_wants_one(double mass, string text) =>
        Assert.Equal(text, new Figures { Mass = mass }.Xml.GetAttribute("mass"));

    [Theory]
    [InlineData(1e-7)]
    [InlineData(0.1234567)]
    public void A_double_is_never_rounded_to_fit_a_pattern(double rate) =>
        Assert.Equal("SG3011", CodeOf(() => _ = new Figures { Rate = rate }));

    [Fact]
    public void A_decimal_has_no_more_fraction_digits_than_its_type_allows()
    {
        var figures = new Figures { Amount = 2.50m * 4.00m, Amounts = [1.5m, 100.000m], Count = 30.0m };
        Assert.Equal("""<figures amount="10.00" amounts="1.5 100.00" count="30"/>""", figures.ToXml());
    }

    [Theory]
    [InlineData(10050)]
    [InlineData(10001)]
    public void A_decimal_is_never_rounded(int tenThousandths) =>
        Assert.Throws<SchemaGenException>(() => new Figures { Amount = tenThousandths * 0.0001m });

    [Fact]
    public void An_inherited_default_that_the_type_refuses_can_be_copied()
    {
        var gate = Gate.Parse("<gate/>");
        var copy = new Gate { Level = 3 };
        (copy.Locked, copy.Level) = (gate.Locked, gate.Level);
        Assert.Equal("<gate/>", copy.ToXml());
    }

    [Fact]
    public void Another_value_of_a_prohibited_attribute_is_refused()
    {
        var gate = Gate.Parse("<gate/>");
        Assert.Equal("SG3303", CodeOf(() => gate.Locked = true));
    }

    private static string CodeOf(Action edit) => Assert.Throws<SchemaGenException>(edit).Diagnostics[0].Code;
}
