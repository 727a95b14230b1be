using System.Runtime.Versioning;
using SchemaGen.Resources;

namespace SchemaGen.Tests.Resources;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder _temp = new();
    private readonly string _path;

    public AtomicFileTests() => _path = _temp.Write("a.xml", "old");

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void The_file_changes_only_when_the_content_is_complete()
    {
        AtomicFile.Write(_path, stream =>
        {
            stream.Write("new"u8);
            stream.Flush();
            Assert.Equal("old", File.ReadAllText(_path));
        });

        AssertOnlyFileHolds("new");
    }

    [Fact]
    public void The_callback_may_close_the_stream()
    {
        AtomicFile.Write(_path, stream =>
        {
            using var text = new StreamWriter(stream);
            text.Write("new");
        });

        AssertOnlyFileHolds("new");
    }

    [Fact]
    public void A_failed_save_leaves_the_old_file_and_nothing_else()
    {
        Assert.Throws<IOException>(() => AtomicFile.Write(_path, stream =>
        {
            stream.Write("ne"u8);
            throw new IOException("disk full");
        }));

        AssertOnlyFileHolds("old");
    }

    [Fact]
    public async Task A_cancelled_save_leaves_the_old_file_and_nothing_else()
    {
        using var cancellation = new CancellationTokenSource();

        await Assert.ThrowsAsync<OperationCanceledException>(() => AtomicFile.WriteAsync(_path, _ => cancellation.CancelAsync(), cancellation.Token));

        AssertOnlyFileHolds("old");
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Permissions_are_kept_and_hold_while_writing()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(_path, Mode);

        AtomicFile.Write(_path, stream => Assert.Equal(Mode, File.GetUnixFileMode(((FileStream)stream).Name)));

        Assert.Equal(Mode, File.GetUnixFileMode(_path));
    }

    [UnixFact]
    public void A_link_stays_a_link()
    {
        var link = File.CreateSymbolicLink(_temp.PathOf("link.xml"), "a.xml");

        AtomicFile.Write(link.FullName, stream => stream.Write("new"u8));

        Assert.Equal(("a.xml", "new"), (new FileInfo(link.FullName).LinkTarget, File.ReadAllText(_path)));
    }

    [Fact]
    public void A_missing_folder_is_reported_under_the_callers_path() =>
        Assert.Contains("b.xml", Assert.Throws<DirectoryNotFoundException>(() => AtomicFile.Write(_temp.PathOf("no/b.xml"), _ => { })).Message);

    private void AssertOnlyFileHolds(string text) => Assert.Equal(text, File.ReadAllText(Assert.Single(Directory.GetFiles(_temp.Root))));
}
