using SchemaGen.Resources;

namespace SchemaGen.Tests.Resources;

public sealed class FileResolverTests : IDisposable
{
    private const string Refused = "SG1201", Missing = "SG1202";

    private readonly TempFolder _temp = new();

    public FileResolverTests()
    {
        _temp.Write("allowed/sub/in.txt", "inside");
        _temp.Write("allowed-not/out.txt", "outside");
    }

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("sub/in.txt", "inside")]
    [InlineData(@"sub\in.txt", "inside")]
    [InlineData("../allowed/sub/in.txt", "inside")]
    [InlineData("../allowed-not/out.txt", Refused)]
    [InlineData(@"..\allowed-not\out.txt", Refused)]
    [InlineData("%2E%2E%2Fallowed-not/out.txt", Refused)]
    [InlineData("../allowed-not/absent.txt", Refused)]
    [InlineData("urn:example:in.txt", Refused)]
    [InlineData("absent.txt", Missing)]
    [InlineData("sub", Missing)]
    [InlineData("sub/in.txt/x", Missing)]
    [InlineData("a%00b", Missing)]
    public void Only_files_under_the_folder_are_read(string reference, string expected) => Assert.Equal(expected, Read(reference));

    [Fact]
    public void An_absolute_path_or_file_uri_does_not_lead_out()
    {
        Assert.Equal(Refused, Read(_temp.PathOf("allowed-not/out.txt")));
        Assert.Equal(Refused, Read(new Uri(_temp.PathOf("allowed-not/out.txt")).AbsoluteUri));
        Assert.Equal("inside", Read(new Uri(_temp.PathOf("allowed/sub/in.txt")).AbsoluteUri));
    }

    [UnixFact]
    public void A_link_does_not_lead_out()
    {
        File.CreateSymbolicLink(_temp.PathOf("allowed/file"), "../allowed-not/out.txt");
        File.CreateSymbolicLink(_temp.PathOf("allowed/folder"), _temp.PathOf("allowed-not"));
        File.CreateSymbolicLink(_temp.PathOf("allowed/twice"), "folder/../allowed-not/out.txt");
        File.CreateSymbolicLink(_temp.PathOf("allowed/loop"), "loop");

        Assert.All(new[] { "file", "folder/out.txt", "twice", "loop" }, reference => Assert.Equal(Refused, Read(reference)));
    }

    [UnixFact]
    public void Links_that_stay_inside_work_and_so_does_a_folder_that_is_a_link()
    {
        File.CreateSymbolicLink(_temp.PathOf("allowed/link"), "sub/in.txt");
        File.CreateSymbolicLink(_temp.PathOf("alias"), "allowed");

        Assert.Equal("inside", Read("link", ResourceResolver.Files(_temp.PathOf("alias"))));
    }

    [Theory]
    [InlineData("a b#é.txt", "a b#é.txt")]
    [InlineData("a b#é.txt", "a%20b%23%C3%A9.txt")]
    [InlineData("a%20b.txt", "a%20b.txt")]
    public void A_name_may_be_escaped_or_not(string name, string reference)
    {
        _temp.Write("allowed/" + name, "found");

        Assert.Equal("found", Read(reference));
    }

    [Fact]
    public void An_overlong_name_is_a_diagnostic() => Assert.StartsWith("SG12", Read(new string('a', 5000)));

    [Fact]
    public void Input_without_a_path_looks_in_each_folder()
    {
        var resolver = ResourceResolver.Files(_temp.PathOf("allowed-not"), _temp.PathOf("allowed"));

        using var resource = resolver.Open(new("sub/in.txt", null, null, ResourceKind.Entity));

        Assert.Equal(_temp.PathOf("allowed/sub/in.txt"), resource.Location);
    }

    [Fact]
    public void The_default_reads_nothing_and_names_the_option()
    {
        Assert.Null(ResourceResolver.None.TryOpen(new(_temp.PathOf("allowed/sub/in.txt"), null, null, ResourceKind.Entity), "ReadOptions.Resolver", out var fault));
        Assert.Contains("set ReadOptions.Resolver", fault.Message);
    }

    private string Read(string reference, ResourceResolver resolver = null)
    {
        resolver ??= ResourceResolver.Files(_temp.PathOf("allowed"));
        using var resource = resolver.TryOpen(new(reference, _temp.PathOf("allowed/doc.xml"), null, ResourceKind.Entity), "Resolver", out var fault);
        return fault?.Kind.Code ?? new StreamReader(resource.Content).ReadToEnd();
    }
}
