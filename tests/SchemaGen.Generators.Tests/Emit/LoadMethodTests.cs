using System.Reflection;

namespace SchemaGen.Generators.Tests.Emit;

public class LoadMethodTests
{
    private const string Basic = "Load LoadAsync Parse TryLoad";
    private const string All = "Load LoadAsync LoadLenient LoadLenientAsync Parse TryLoad TryLoadAsync TryParse";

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

    [Fact]
    public void A_member_keeps_the_name_of_an_async_twin()
    {
        var generated = TestProject.Of("""
            <xs:element name="job"><xs:complexType><xs:attribute name="tryLoadAsync" type="xs:int"/></xs:complexType></xs:element>
            """).Generate();

        Assert.IsAssignableFrom<PropertyInfo>(Assert.Single(generated.Assembly.GetType("App.Test.Job").GetMember("TryLoadAsync")));
    }

    [Fact]
    public void In_a_large_set_only_the_outermost_elements_have_the_async_twins()
    {
        var numbers = Enumerable.Range(0, 100).ToList();
        var generated = TestProject.Of($"""
            <xs:element name="box"><xs:complexType><xs:sequence>
              {string.Concat(numbers.Select(i => $"<xs:element ref='part{i}'/>"))}
            </xs:sequence></xs:complexType></xs:element>
            {string.Concat(numbers.Select(i => $"<xs:element name='part{i}'><xs:complexType/></xs:element>"))}
            """).Generate();

        Assert.NotNull(generated.Assembly.GetType("App.Test.Box").GetMethod("TryLoadAsync"));
        Assert.Null(generated.Assembly.GetType("App.Test.Part7").GetMethod("TryLoadAsync"));
    }
}
