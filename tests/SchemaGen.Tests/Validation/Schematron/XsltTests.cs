using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Tests.Validation.Schematron;

public class XsltTests
{
    private const string Document = "<r><n k='b'>10</n><n k='a'>9</n><n k='b'>2</n></r>";

    [Theory]
    [InlineData("<xsl:value-of select='$r/n' separator='+'/>", "10+9+2")]
    [InlineData("<xsl:value-of select='$r/n/text()'/>", "1092")]
    [InlineData("<xsl:choose><xsl:when test='$r/x'>x</xsl:when><xsl:otherwise>none</xsl:otherwise></xsl:choose>", "none")]
    [InlineData("<xsl:variable name='v' select='xs:date($r)'/><xsl:if test='$r/x'><xsl:sequence select='$v'/></xsl:if>", "")]
    [InlineData("<xsl:for-each select='$r/n'><xsl:variable name='p' select='position()'/><xsl:sequence select='$r/n[$p = 2 and . is current()]/@k'/></xsl:for-each>", "a")]
    [InlineData("<xsl:for-each select='$r/n'><xsl:sort select='@k' order='descending'/><xsl:sort data-type='number'/><xsl:sequence select='.'/></xsl:for-each>", "2 10 9")]
    [InlineData("<xsl:perform-sort select='$r/n'><xsl:sort/></xsl:perform-sort>", "10 2 9")]
    [InlineData("<xsl:for-each-group select='$r/n' group-by='@k'><xsl:sequence select='current-grouping-key(), sum(current-group())'/></xsl:for-each-group>", "b 12 a 9")]
    [InlineData("<xsl:for-each-group select='$r/n' group-adjacent='@k'><xsl:sequence select='last()'/></xsl:for-each-group>", "3 3 3")]
    [InlineData("<xsl:analyze-string select=\"'a12b'\" regex='(\\d)\\d{{1}}'><xsl:matching-substring><xsl:sequence select='regex-group(1)'/></xsl:matching-substring>"
        + "<xsl:non-matching-substring><xsl:sequence select='.'/></xsl:non-matching-substring></xsl:analyze-string>", "a 1 b")]
    [InlineData("<xsl:variable name='t'><e xmlns='' a='x{1 + 1}'><xsl:copy-of select='$r/n[1]'/></e></xsl:variable><xsl:sequence select='$t/e/(@a, n/@k)'/>", "x2 b")]
    [InlineData("<xsl:variable name='e' as='element()'><xsl:element name='f:{name($r)}'><xsl:attribute name='a' select='1, 2'/></xsl:element></xsl:variable>"
        + "<xsl:sequence select='$e/self::f:r/@a'/>", "1 2")]
    [InlineData("<xsl:call-template name='t'><xsl:with-param name='a' select='1'/></xsl:call-template>", "3")]
    [InlineData("<xsl:message>ignored</xsl:message><xsl:text>text</xsl:text>", "text")]
    public void A_function_runs_its_instructions(string body, string expected) => Assert.Equal(expected, ValueOf("f:test(.)", $"""
        <xsl:function name="f:test"><xsl:param name="r"/>{body}</xsl:function>
        <xsl:template name="t"><xsl:param name="a"/><xsl:param name="b" select="$a + 1"/><xsl:sequence select="$a + $b"/></xsl:template>
        """));

    [Fact]
    public void A_function_converts_its_arguments_and_its_result_and_may_recurse() => Assert.Equal("3628801", ValueOf("f:factorial(n[1]) + 1", """
        <xsl:function name="f:factorial" as="xs:integer">
          <xsl:param name="n" as="xs:integer"/>
          <xsl:value-of select="if ($n le 1) then 1 else $n * f:factorial($n - 1)"/>
        </xsl:function>
        """));

    [Theory]
    [InlineData("key('k', 'b')", "10 2")]
    [InlineData("key('k', ('a', 'b', 'a'))", "10 9 2")]
    [InlineData("key('k', 'b', n[3])", "2")]
    [InlineData("key('k', 'c', $list)", "listed")]
    [InlineData("generate-id(n[1]) = generate-id(key('k', 'b')[1]), generate-id() = generate-id(n[1])", "true false")]
    public void A_key_finds_its_nodes(string expression, string expected) => Assert.Equal(
        expected, ValueOf(expression, "<xsl:key name='k' match='n' use='@k'/><xsl:variable name='list'><n xmlns='' k='c'>listed</n></xsl:variable>"));

    [Theory]
    [InlineData("format-number(1234567.891, '#,##0.00')", "1,234,567.89")]
    [InlineData("format-number(0.125, '0.00')", "0.12")]
    [InlineData("format-number(2.675e0, '#.00')", "2.68")]
    [InlineData("format-number(0.5, '#.#')", ".5")]
    [InlineData("format-number(0, '#')", "0")]
    [InlineData("format-number(-6, '000')", "-006")]
    [InlineData("format-number(-6, '0;(0)')", "(6)")]
    [InlineData("format-number(0.14, '0%')", "14%")]
    [InlineData("format-number(1e21, '#')", "1000000000000000000000")]
    [InlineData("format-number(1234567, '#,##,###')", "12,34,567")]
    [InlineData("format-number(number('x'), '0')", "NaN")]
    [InlineData("format-number(1234.5, '#.##0,00', 'de')", "1.234,50")]
    [InlineData("format-date(xs:date('2026-03-01'), '[D01].[M01].[Y0001]')", "01.03.2026")]
    [InlineData("format-date(xs:date('2026-03-01'), '[FNn,*-3] [D1o] [MNn] [Y01], week [W]')", "Sun 1st March 26, week 9")]
    [InlineData("format-dateTime(xs:dateTime('2026-03-01T13:05:09.25+01:00'), '[h]:[m]:[s].[f001] [P] [Z]')", "1:05:09.250 pm +01:00")]
    public void A_value_is_formatted_by_its_picture(string expression, string expected) =>
        Assert.Equal(
            expected,
            ValueOf(expression, "<xsl:decimal-format name='de' decimal-separator=',' grouping-separator='.'/>"));

    [Theory]
    [InlineData("format-number(1, '0#')", "XTDE1310")]
    [InlineData("format-date(current-date(), '[H]')", "XTDE1340")]
    [InlineData("f:stop()", "XTMM9000")]
    [InlineData("$loop", "XTDE0640")]
    public void A_dynamic_error_has_its_code(string expression, string code) => Assert.Equal(code, Rules($"""
        <xsl:function name="f:stop"><xsl:message terminate="yes">no</xsl:message></xsl:function>
        <xsl:function name="f:loop"><xsl:sequence select="$loop"/></xsl:function><let name="loop" value="f:loop()"/>
        {Rule("r", $"<assert test=\"{expression}\"/>")}
        """).Findings(Document).Single().Rule);

    private static string ValueOf(string expression, string declarations) =>
        string.Join(
            " / ",
            Rules(declarations + Rule("r", $"<report test='.'><value-of select=\"{expression}\"/></report>"))
                .Messages(Document));
}
