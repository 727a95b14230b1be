namespace SchemaGen.Generators.Tests.Model;

public class InterfaceTests
{
    private const string Audit = """
        <xs:attributeGroup name="Stamped"><xs:attribute name="by" type="xs:string" use="required"/></xs:attributeGroup>
        <xs:group name="Titled"><xs:sequence>
          <xs:element name="title" type="xs:string"/><xs:element name="pages" type="xs:int"/>
          <xs:element name="tag" type="xs:string" minOccurs="0" maxOccurs="9"/>
        </xs:sequence></xs:group>
        <xs:element name="memo"><xs:complexType><xs:group ref="Titled"/><xs:attributeGroup ref="Stamped"/></xs:complexType></xs:element>
        """;

    [Fact]
    public void One_method_takes_all_the_users_of_a_group() => Generate("""
        <xs:attributeGroup name="Signed"><xs:attributeGroup ref="Stamped"/><xs:attribute name="key"/></xs:attributeGroup>
        <xs:complexType name="Report"><xs:sequence><xs:group ref="Titled"/></xs:sequence><xs:attributeGroup ref="Signed"/></xs:complexType>
        <xs:complexType name="Annual"><xs:complexContent><xs:extension base="Report"/></xs:complexContent></xs:complexType>
        """).Run("""
        static T Fill<T>(T item) where T : App.Test.IStamped, App.Test.ITitled
        {
            (item.By, item.Title, item.Pages) = ("me", "T", 2);
            item.Tag.Add("a");
            return item;
        }

        Assert.True(Fill(new App.Test.Memo()).Validate().IsValid);
        Assert.Equal("me", Fill(new App.Test.Annual()).By);
        Assert.False(new App.Test.Memo() is App.Test.ISigned);
        """);

    [Fact]
    public void A_user_that_may_lack_the_group_or_names_a_member_otherwise_has_the_same_interface() => Generate("""
        <xs:element name="title"><xs:complexType><xs:group ref="Titled" minOccurs="0"/></xs:complexType></xs:element>
        """).Run("""
        App.Test.ITitled memo = new App.Test.Memo { Pages = 3 }, other = new App.Test.Title { TitleElement = "T" };
        Assert.Equal((3, null, "T"), (memo.Pages, other.Pages, other.Title));
        """);

    [Fact]
    public void A_user_that_repeats_the_group_has_no_interface() =>
        Generate("""<xs:element name="index"><xs:complexType><xs:group ref="Titled" maxOccurs="9"/></xs:complexType></xs:element>""")
            .Run("Assert.False(new App.Test.IndexElement() is App.Test.ITitled);");

    [Fact]
    public void Only_the_named_groups_get_one_and_no_other_type_is_renamed() => Assert.Equal(
        ["App.Test.IStamped", "App.Test.IStampedAttributes", "App.Test.Memo", "App.Test.TestSchema"],
        TestProject.Of(Audit + "<xs:complexType name='IStamped'/>", "Interfaces=Stamped").Generate().TypeNames());

    [Fact]
    public void A_misspelt_group_is_an_error() => Assert.EndsWith(
        "Did you mean 'Stamped'?", Assert.Single(TestProject.Of(Audit, "Interfaces=Stampd").Generate().Diagnostics).GetMessage(null));

    private static Generation Generate(string more) => TestProject.Of(Audit + more, "Interfaces=all").Generate();
}
