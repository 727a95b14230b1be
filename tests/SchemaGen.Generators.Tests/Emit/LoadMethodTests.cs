using System.Reflection;

namespace SchemaGen.Generators.Tests.Emit;

public class LoadMethodTests
{
    private const string Basic = "Load LoadAsync Parse TryLoad";
    private const string All = "Load LoadAsync LoadLenient Parse TryLoad TryParse";

    // The substitutes derive from their heads, so a wrong or missing "new" gives a warning, which fails the compilation.
    private static readonly Generation Generated = TestProject.Of("""
        <xs:element name="box"><xs:complexType><xs:sequence>
          <xs:element ref="lid"/><xs:element ref="size"/><xs:element ref="nickname"/>
        </xs:sequence></xs:complexType></xs:element>
        <xs:element name="lid"><xs:complexType/></xs:element>
        <xs:element name="size" type="xs:int"/><xs:element name="length" type="xs:int" substitutionGroup="size"/>
        <xs:element name="name" type="xs:string"/><xs:element name="nickname" type="xs:string" substitutionGroup="name"/>
        """).Generate();

    [Theory]
    [InlineData("Box", All)]
    [InlineData("Lid", All)]
    [InlineData("Size", Basic)]
    [InlineData("Length", All)]
    [InlineData("Name", All)]
    [InlineData("Nickname", All)]
    public void Only_a_value_within_other_elements_has_fewer(string name, string methods) => Assert.Equal(
        methods.Split(' '),
        Generated.Assembly.GetType("App.Test." + name).GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .Where(method => !method.IsSpecialName).Select(method => method.Name).Distinct().Order(StringComparer.Ordinal));
}
