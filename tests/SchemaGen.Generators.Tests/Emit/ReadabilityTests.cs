using System.Text.RegularExpressions;

namespace SchemaGen.Generators.Tests.Emit;

/// <summary>What a user sees in a tooltip, and after Go To Definition.</summary>
public class ReadabilityTests
{
    [Theory]
    [InlineData("string", "minLength=1 maxLength=35", "Length: 1 to 35 characters.")]
    [InlineData("hexBinary", "length=1", "Length: exactly 1 byte.")]
    [InlineData("token", "pattern=[A-Z]&lt;*/ pattern=x", "Pattern: <c>[A-Z]&lt;*/</c> or <c>x</c>.")]
    [InlineData("decimal", "minExclusive=0 totalDigits=18 fractionDigits=5", "Range: above <c>0</c>. Digits: at most 18. Digits after the point: at most 5.")]
    [InlineData("positiveInteger", "maxInclusive=99", "Range: at least <c>1</c> and at most <c>99</c>.")]
    [InlineData("int", "whiteSpace=collapse", "")]
    public void A_doc_comment_gives_the_facets_of_a_member(string type, string facets, string expected)
    {
        string restriction = Regex.Replace(facets, @"(\w+)=(\S+)", "<xs:$1 value='$2'/>");
        var generated = TestProject.Of($"""
            <xs:element name="r"><xs:complexType><xs:attribute name="a">
              <xs:simpleType><xs:restriction base="xs:{type}">{restriction}</xs:restriction></xs:simpleType>
            </xs:attribute></xs:complexType></xs:element>
            """).Generate();

        string comments = Regex.Replace(generated.Sources["Test.Types1.g.cs"], @"\s*///\s*", " ");
        Assert.Equal(expected, Regex.Match(comments, "The optional attribute <c>a</c>.(.*?)</summary>").Groups[1].Value.Trim());
    }

    [Fact]
    public void The_classes_of_the_sample_stay_within_120_columns()
    {
        var sources = new TestProject().AddFiles([Analyzers.Analysis.OrdersSchema]).Generate().Sources;

        var lines = sources.Where(file => !file.Key.Contains("Rules")).SelectMany(file => file.Value.Split('\n'));
        Assert.Equal("", string.Join("\n", lines.Where(line => line.Length > 120)));
    }

    [Fact]
    public void No_name_from_the_schema_or_the_project_hides_a_type_that_generated_code_needs()
    {
        string[] names = ["Bind", "Validation", "Threading", "CodeAnalysis", "Json", "XmlSource", "IList", "TestBinding", "EnumValues"];
        var project = TestProject.Of(string.Concat(names.Select(name => $"""
            <xs:element name="{name}"><xs:complexType><xs:sequence>
              <xs:element ref="Validation" minOccurs="0" maxOccurs="2"/>
            </xs:sequence></xs:complexType></xs:element>
            """)));
        project.Code.Add("""
            global using Dom = System.Text;
            namespace App.Test { class ValidationResult { } class CancellationToken { } class Task { } class Xsd { } class Nillable<T> { } }
            """);

        Assert.Equal("Json", project.Generate().Load("<Json/>"u8.ToArray()).GetType().Name);
    }

    [Fact]
    public void An_edit_of_a_facet_changes_a_constant_which_hot_reload_cannot_apply()
    {
        static string ConstantFor(int length) => Regex.Match(
            TestProject.Of($"<xs:simpleType name='Code'><xs:restriction base='xs:string'><xs:length value='{length}'/></xs:restriction></xs:simpleType>")
                .Generate().Sources["Test.Schema.g.cs"],
            "private const string .*").Value;

        Assert.NotEqual(ConstantFor(2), ConstantFor(3));
    }
}
