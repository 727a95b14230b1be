using SchemaGen.Diagnostics;
using SchemaGen.Encodings;

namespace SchemaGen.Tests.Encodings;

public class EncodingRegistryTests
{
    private static readonly EncodingRegistry Default = EncodingRegistry.Default;

    [Theory]
    [InlineData("utf8", "UTF-8")]
    [InlineData("ucs-2", "UTF-16")]
    [InlineData("LATIN1", "ISO-8859-1")]
    [InlineData("iso8859_1", "ISO-8859-1")]
    [InlineData("ISO8859-15", "ISO-8859-15")]
    [InlineData("CP1251", "windows-1251")]
    [InlineData("koi8-r", "KOI8-R")]
    [InlineData("sjis", "Shift_JIS")]
    [InlineData("euc-jp", "EUC-JP")]
    [InlineData("iso-2022-jp", "ISO-2022-JP")]
    [InlineData("gb18030", "GB18030")]
    [InlineData("BIG5", "Big5")]
    [InlineData("ebcdic-cp-us", "IBM037")]
    public void Any_spelling_leads_to_the_canonical_name(string name, string canonical) => Assert.Equal(canonical, Default.Get(name).Name);

    [Theory]
    [InlineData("UTF-7")]
    [InlineData("cp0")]
    [InlineData("cp99999")]
    [InlineData("")]
    public void Other_names_are_not_found(string name) => Assert.Null(Default.Find(name));

    [Fact]
    public void Every_code_page_of_the_framework_is_listed_and_found_by_its_canonical_name()
    {
        var listed = Default.GetHandlers();

        Assert.All(System.Text.CodePagesEncodingProvider.Instance.GetEncodings(), info => Assert.Contains(Default.Get($"cp{info.CodePage}"), listed));
    }

    [Fact]
    public void A_mistyped_name_gets_a_suggestion() =>
        Assert.Contains("did you mean 'Shift_JIS'?", Assert.Throws<SchemaGenException>(() => Default.Get("Shift_JSI")).Message);

    [Fact]
    public void An_alias_is_added_to_a_new_registry_only()
    {
        var registry = Default.WithAlias("ANSI", "cp1252");

        Assert.Equal("windows-1252", registry.Get("ansi").Name);
        Assert.Contains("ANSI", registry.GetAliases("windows-1252"));
        Assert.Null(Default.Find("ansi"));
    }

    [Fact]
    public void Removing_an_alias_keeps_the_encoding()
    {
        var registry = Default.Without("latin1");

        Assert.Null(registry.Find("LATIN1"));
        Assert.NotNull(registry.Find("l1"));
    }

    [Fact]
    public void Removing_an_encoding_removes_its_aliases()
    {
        var registry = Default.WithAlias("western", "latin1").Without("iso-8859-1");

        Assert.Null(registry.Find("latin1"));
        Assert.Null(registry.Find("western"));
    }

    [Fact]
    public void A_users_handler_replaces_the_built_in_one_under_its_aliases_too()
    {
        var own = EncodingHandler.FromTable("ISO-8859-1", new string('x', 256));

        Assert.Same(own, Default.With(own).Find("latin1"));
    }

    [Fact]
    public void A_name_that_would_break_a_declaration_is_refused() =>
        Assert.Throws<ArgumentException>(() => EncodingHandler.FromTable("a\"b", new string('x', 256)));
}
