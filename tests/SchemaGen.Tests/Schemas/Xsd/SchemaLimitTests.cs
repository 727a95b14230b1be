using System.Runtime.CompilerServices;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Tests.Schemas.Xsd;

public class SchemaLimitTests
{
    public static TheoryData<string, string> Chains => new()
    {
        {
            "<xs:simpleType name='N0'><xs:restriction base='xs:int'/></xs:simpleType>",
            "<xs:simpleType name='N{0}'><xs:restriction base='N{1}'/></xs:simpleType>"
        },
        { "<xs:complexType name='N0'/>", "<xs:complexType name='N{0}'><xs:complexContent><xs:extension base='N{1}'/></xs:complexContent></xs:complexType>" },
        { "<xs:group name='N0'><xs:choice/></xs:group>", "<xs:group name='N{0}'><xs:choice><xs:group ref='N{1}'/></xs:choice></xs:group>" },
        { "<xs:attributeGroup name='N0'/>", "<xs:attributeGroup name='N{0}'><xs:attributeGroup ref='N{1}'/></xs:attributeGroup>" },
        { "<xs:element name='N0'/>", "<xs:element name='N{0}' substitutionGroup='N{1}'/>" },
    };

    [Theory]
    [MemberData(nameof(Chains))]
    public void A_chain_may_be_as_deep_as_the_limit_in_either_order(string first, string link)
    {
        foreach (bool reversed in new[] { false, true })
        {
            OnSmallStack(Chain(first, link, 256, reversed)).Clean();
            Assert.Contains("SchemaOptions.MaxDepth", OnSmallStack(Chain(first, link, 257, reversed)).OnlyError().Message);
        }
    }

    [Fact]
    public void A_thread_whose_stack_is_nearly_used_up_gets_a_diagnostic()
    {
        static XsdLoadResult AtTheEnd() => RuntimeHelpers.TryEnsureSufficientExecutionStack() ? AtTheEnd() with { } : Schema.Load("<xs:complexType name='T'/>");

        Schema.Load("<xs:complexType name='T'/>").Clean();
        Assert.Contains("this thread's stack", AtTheEnd().OnlyError().Message);
    }

    [Fact]
    public void The_depth_cannot_be_raised_past_what_validation_can_follow() => Assert.Throws<ArgumentOutOfRangeException>(() => new SchemaOptions { MaxDepth = 513 });

    [Fact]
    public void The_deepest_content_model_is_checked_on_a_small_stack()
    {
        string model = ContentModel.ToXsd(Enumerable.Range(0, 254).Aggregate("a a", (inner, i) => $"seq(e{i} {inner})?"));

        OnSmallStack($"""
            <xs:complexType name="T">{model}</xs:complexType>
            <xs:complexType name="U"><xs:complexContent><xs:restriction base="T">{model}</xs:restriction></xs:complexContent></xs:complexType>
            """).Clean();
    }

    [Fact]
    public void Elements_may_contain_each_other_to_any_depth() => OnSmallStack(Chain(
        "<xs:complexType name='N0'/>",
        "<xs:complexType name='N{0}'><xs:all><xs:element name='e' type='N{1}'/></xs:all></xs:complexType>",
        5000,
        reversed: true)).Clean();

    [Fact]
    public void Groups_that_double_at_each_level_are_refused() => Assert.Contains("SchemaOptions.MaxParticles", Schema.Load(Chain(
        "<xs:group name='N0'><xs:choice/></xs:group>",
        "<xs:group name='N{0}'><xs:sequence><xs:group ref='N{1}'/><xs:group ref='N{1}'/></xs:sequence></xs:group>",
        100,
        reversed: true)).OnlyError().Message);

    [Fact]
    public void Unions_that_double_at_each_level_are_refused() => Assert.Contains("members", Schema.Load(Chain(
        "<xs:simpleType name='N0'><xs:restriction base='xs:int'/></xs:simpleType>",
        "<xs:simpleType name='N{0}'><xs:union memberTypes='N{1} N{1}'/></xs:simpleType>",
        100,
        reversed: false)).OnlyError().Message);

    [Fact]
    public void Each_size_limit_admits_its_value_and_names_its_option()
    {
        using var folder = new TempFolder();
        folder.Write("b.xsd", Schema.Wrap($"<xs:complexType name='T'>{ContentModel.ToXsd("seq(a b)")}</xs:complexType>"));
        var entry = SchemaSource.FromFile(folder.Write("a.xsd", Schema.Wrap("<xs:include schemaLocation='b.xsd'/>")));
        XsdLoadResult Load(SchemaOptions options) => XsdLoader.Load([entry], options, default);

        Load(new() { MaxFiles = 2, MaxElements = 7, MaxParticles = 3 }).Clean();
        Assert.Contains("MaxFiles", Load(new() { MaxFiles = 1 }).OnlyError().Message);
        Assert.Contains("MaxElements", Load(new() { MaxElements = 6 }).OnlyError().Message);
        Assert.Contains("MaxParticles", Load(new() { MaxParticles = 2 }).OnlyError().Message);
        Assert.Contains("MaxSteps", Load(new() { MaxSteps = 3 }).OnlyError().Message);
    }

    [Fact]
    public void The_list_of_errors_has_an_end()
    {
        var result = Schema.Load(string.Concat(Enumerable.Repeat("<xs:element/>", 5000)));

        Assert.Equal(1001, result.Diagnostics.Count);
        Assert.Single(result.Diagnostics, diagnostic => diagnostic.Code == "SG2094");
    }

    [Fact]
    public void A_load_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => XsdLoader.Load([SchemaSource.FromBytes("a.xsd", "<a/>"u8.ToArray())], new(), new(canceled: true)));

    private static string Chain(string first, string link, int length, bool reversed)
    {
        var links = Enumerable.Range(1, length - 1).Select(i => link.Replace("{0}", $"{i}").Replace("{1}", $"{i - 1}")).Prepend(first);
        return string.Join('\n', reversed ? links.Reverse() : links);
    }

    private static XsdLoadResult OnSmallStack(string body, SchemaOptions options = null)
    {
        XsdLoadResult result = null;
        var thread = new Thread(() => result = Schema.Load(body, options), maxStackSize: 768 * 1024);
        thread.Start();
        thread.Join();
        return result;
    }
}
