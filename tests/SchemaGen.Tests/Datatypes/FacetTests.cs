using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Tests.Datatypes;

public class FacetTests
{
    [Theory]
    [InlineData("string", "length=2", "🌿🐝|e\u0301|  ", "🌿|abc")]
    [InlineData("token", "maxLength=3", " a \n b ", "a bc")]
    [InlineData("token", "minLength=1", " a ", " \t ")]
    [InlineData("normalizedString", "pattern=a  b", "a\t\nb", "a b")]
    [InlineData("normalizedString", "enumeration=a b", "a\tb", " a b")]
    [InlineData("hexBinary", "length=2", "00ff", "00")]
    [InlineData("base64Binary", "length=2", "QUI=", "QQ==|QUJD")]
    [InlineData("QName", "length=1", "a:long", "d:x")]
    [InlineData("NMTOKENS", "maxLength=2", "aaa bbb", "a b c")]
    [InlineData("decimal", "totalDigits=3", "00123.000|0.001|-1.23", "1234|0.0001")]
    [InlineData("decimal", "fractionDigits=1", "1.50", "1.51")]
    [InlineData("decimal", "maxInclusive=1", "1.000000000000000000000000000000000|-5", "1.000000000000000000000000000000001")]
    [InlineData("decimal", "minExclusive=-0.5", "-0.49|-0", "-0.50|-10")]
    [InlineData("float", "maxInclusive=0.1", "0.100000001|-INF", "0.1000001|NaN|INF|1e50")]
    [InlineData("double", "maxExclusive=0.1", "0.09|+.9e-1|0.e0", "0.1|1e-1|1e99999999999")]
    [InlineData("double", "enumeration=NaN", "NaN", "0")]
    [InlineData("dateTime", "maxInclusive=2030-01-01T12:00:00Z", "2030-01-02T02:00:00+14:00|2029-12-31T21:59:59",
        "2029-12-31T22:00:00|2030-01-01T12:00:00.001Z")]
    [InlineData("date", "minExclusive=-0001-12-31", "0001-01-01|99999999999999999999-01-01", "-0001-12-31|-99999999999999999999-01-01")]
    [InlineData("duration", "maxInclusive=P1M", "P27D|P1M|-P5Y", "P28D|P30D|P32D")]
    [InlineData("duration", "minExclusive=-P1Y", "-P364D|PT0S", "-P365D|-P12M|-P367D")]
    [InlineData("QName", "enumeration=a:x", "b:x", "c:x|x")]
    public void A_facet_judges_the_value_not_the_text(string builtIn, string facet, string valid, string invalid)
    {
        var type = Types.Of(builtIn, facet);

        Assert.All(valid.Split('|'), text => Assert.True(type.Accepts(text), text));
        Assert.All(invalid.Split('|'), text => Assert.False(type.Accepts(text), text));
    }

    [Theory]
    [InlineData("decimal", "1.0", "+01", "10")]
    [InlineData("decimal", "0", "-0.0", "0.1")]
    [InlineData("double", "0", "-0e5", "1e-300")]
    [InlineData("boolean", "true", "1", "0")]
    [InlineData("token", "a b", " a\n b", "ab")]
    [InlineData("dateTime", "2030-12-31T24:00:00Z", "2031-01-01T01:00:00.0+01:00", "2031-01-01T00:00:00")]
    [InlineData("dateTime", "-0001-12-31T24:00:00", "0001-01-01T00:00:00", "-0001-01-01T00:00:00")]
    [InlineData("dateTime", "99999999999999999999-12-31T24:00:00", "100000000000000000000-01-01T00:00:00", "100000000000000000001-01-01T00:00:00")]
    [InlineData("time", "24:00:00", "00:00:00", "00:00:00Z")]
    [InlineData("duration", "P1YT36H", "P12M1DT720M", "P365DT36H")]
    [InlineData("hexBinary", "0a", "0A", "0a00")]
    [InlineData("QName", "a:x", "b:x", "c:x")]
    [InlineData("NMTOKENS", "a b", " a  b", "ab")]
    public void Keys_are_equal_exactly_for_equal_values(string builtIn, string text, string same, string other)
    {
        var type = Types.Of(builtIn);

        Assert.Equal(type.KeyOf(text), type.KeyOf(same));
        Assert.NotEqual(type.KeyOf(text), type.KeyOf(other));
    }

    [Theory]
    [InlineData("decimal", 4)]
    [InlineData("integer", 1)]
    public void Bounds_on_numbers_agree_with_arithmetic(string builtIn, int stepsPerUnit)
    {
        decimal[] numbers = [.. Enumerable.Range(-9, 19).Select(steps => (decimal)steps / stepsPerUnit)];
        foreach (var (bound, number) in numbers.SelectMany(bound => numbers.Select(number => (bound, number))))
        {
            bool Accepts(string facet) => Types.Of(builtIn, $"{facet}={XsdValue.Format(bound)}").Accepts(XsdValue.Format(number));

            Assert.Equal(
                (number >= bound, number > bound, number <= bound, number < bound),
                (Accepts("minInclusive"), Accepts("minExclusive"), Accepts("maxInclusive"), Accepts("maxExclusive")));
        }
    }

    [Fact]
    public void Values_are_equal_within_a_primitive_type_and_never_across_two()
    {
        Assert.Equal(Types.Of("byte").KeyOf("1"), Types.Of("decimal").KeyOf("1.0"));
        Assert.Equal(Types.Of("ID").KeyOf("a"), Types.Of("string").KeyOf("a"));
        Assert.NotEqual(Types.Of("float").KeyOf("1"), Types.Of("double").KeyOf("1"));
        Assert.NotEqual(Types.Of("anyURI").KeyOf("a"), Types.Of("string").KeyOf("a"));
    }

    [Fact]
    public void Patterns_of_one_step_are_alternatives_and_every_step_must_match()
    {
        var type = Types.Of("string", "pattern=a.", "pattern=b.").With("pattern=.1");

        Assert.Equal([true, true, false, false], new[] { "a1", "b1", "c1", "a2" }.Select(type.Accepts));
    }

    [Fact]
    public void A_union_takes_the_first_member_whose_facets_hold_too()
    {
        var union = Datatype.UnionOf("U", [Types.Of("int", "minInclusive=1"), Types.Of("boolean"), Types.Of("token")]);

        Assert.Equal([0, 1, 2], new[] { "1", "0", "-1" }.Select(text => union.MatchMember(Encoding.UTF8.GetBytes(text), Types.Prefixes)));
        Assert.True(union.With("enumeration=1", "pattern=\\d+").Accepts(" 01 "));
        Assert.False(union.With("enumeration=1").Accepts("true"));
    }

    [Fact]
    public void A_union_that_doubles_at_each_level_is_cut_off()
    {
        var union = Types.Of("int");
        for (int i = 0; i < 60; i++)
            union = Datatype.UnionOf("U", [union, union]);

        Assert.Equal("SG2108", union.FaultFor("x").Kind.Code);
    }

    [Fact]
    public void The_prefix_xmlns_is_never_in_scope_for_a_qname() =>
        Assert.False(Types.Of("QName").Accepts("xmlns:a"u8, new PrefixBindings([new("xmlns", XmlNamespaces.Xmlns)])));

    [Fact]
    public void References_are_found_inside_lists_and_unions()
    {
        var sink = new Sink();

        Datatype.ListOf("L", Datatype.UnionOf("U", [Types.Of("int"), Types.Of("IDREF")])).VisitReferences(" a 1 b"u8, Types.Prefixes, sink);

        Assert.Equal(["IdRef a", "IdRef b"], sink);
    }

    [Fact]
    public void An_enumerated_value_is_found_under_any_spelling()
    {
        var type = Types.Of("decimal", "enumeration=10", "enumeration=1.0");

        Assert.Equal(1, type.MatchEnumeration("01.00"u8, Types.Prefixes));
        Assert.Equal(-1, type.MatchEnumeration("2"u8, Types.Prefixes));
    }

    [Fact]
    public void Trusted_facets_work_without_having_been_checked()
    {
        var type = Types.Of("token").Restrict("T", [new Facet(FacetKind.Pattern, "a b")], report: null);
        var text = new ByteBuffer();

        type.Normalize(" a\tb"u8, text);

        Assert.True(type.Accepts(" a\tb"));
        Assert.Equal("a b"u8, text.Span);
    }

    [Theory]
    [InlineData("unsignedShort", "", true)]
    [InlineData("unsignedInt", "", false)]
    [InlineData("integer", "totalDigits=9", true)]
    [InlineData("integer", "totalDigits=10", false)]
    [InlineData("positiveInteger", "maxExclusive=2147483648", true)]
    [InlineData("positiveInteger", "maxInclusive=2147483648", false)]
    [InlineData("integer", "enumeration=-5", true)]
    public void Facets_tell_whether_a_type_fits_an_int(string builtIn, string facet, bool fits) =>
        Assert.Equal(fits, Types.Of(builtIn, facet.Length == 0 ? [] : [facet]).FitsWithin("-2147483648", "2147483647"));

    [Theory]
    [InlineData("int", "", "length=1", "SG2101")]
    [InlineData("boolean", "", "enumeration=true", "SG2101")]
    [InlineData("string", "", "maxLength=1 maxLength=2", "SG2102")]
    [InlineData("string", "", "length=-1", "SG2103")]
    [InlineData("decimal", "", "totalDigits=0", "SG2103")]
    [InlineData("string", "", "whiteSpace=trim", "SG2103")]
    [InlineData("byte", "", "maxInclusive=128", "SG2103")]
    [InlineData("int", "maxExclusive=5", "maxInclusive=5", "SG2103")]
    [InlineData("string", "maxLength=1", "enumeration=ab", "SG2103")]
    [InlineData("token", "", "whiteSpace=replace", "SG2104")]
    [InlineData("string", "minLength=2", "minLength=1", "SG2104")]
    [InlineData("integer", "", "fractionDigits=1", "SG2105")]
    [InlineData("int", "maxInclusive!=5", "maxInclusive=4", "SG2105")]
    [InlineData("string", "length=2", "length=1", "SG2105")]
    [InlineData("string", "", "minLength=2 maxLength=1", "SG2106")]
    [InlineData("string", "", "length=2 maxLength=3", "SG2106")]
    [InlineData("string", "maxLength=1", "length=2", "SG2106")]
    [InlineData("decimal", "totalDigits=2", "fractionDigits=3", "SG2106")]
    [InlineData("int", "", "minInclusive=1 minExclusive=0", "SG2106")]
    [InlineData("int", "", "minInclusive=1 maxExclusive=1", "SG2106")]
    [InlineData("string", "", "pattern=(a", "SG2107")]
    [InlineData("int", "maxExclusive!=5", "maxExclusive=05", null)]
    [InlineData("string", "minLength=1", "length=2 minLength=1", null)]
    [InlineData("string", "", "maxLength=99999999999999999999999", null)]
    public void A_restriction_that_breaks_a_rule_gives_one_fault(string builtIn, string inherited, string facets, string code)
    {
        var faults = Types.Of(builtIn, inherited.Length == 0 ? [] : [inherited]).FaultsOfRestricting(facets.Split(' '));

        Assert.Equal(code, faults.SingleOrDefault()?.Kind.Code);
    }

    private sealed class Sink : List<string>, IReferenceSink
    {
        public void OnReference(BuiltInKind kind, ReadOnlySpan<byte> name) => Add($"{kind} {Encoding.UTF8.GetString(name)}");
    }
}
