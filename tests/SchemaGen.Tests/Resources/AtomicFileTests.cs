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

    [Fact]
    public async Task Concurrent_saves_to_a_new_path_all_succeed()
    {
        const int Savers = 4, Files = 100;
        using var ready = new Barrier(Savers);
        var failures = new System.Collections.Concurrent.ConcurrentBag<Exception>();
        void SaveAll()
        {
            for (int i = 0; i < Files; i++)
            {
                failures.Add(Record.Exception(() => AtomicFile.Write(_temp.PathOf($"{i}.xml"), stream =>
                {
                    stream.Write("new"u8);
                    ready.SignalAndWait();
                })));
            }
        }

        await Task.WhenAll(Enumerable.Range(0, Savers).Select(_ => Task.Factory.StartNew(SaveAll, TaskCreationOptions.LongRunning)));

        Assert.All(failures, Assert.Null);
        Assert.Equal(Files + 1, Directory.GetFiles(_temp.Root).Length);
    }

    [Fact]
    public void A_reader_does_not_block_a_save_and_goes_on_with_the_old_content()
    {
        using var reader = new StreamReader(SchemaGen.Parsing.Input.InputFiles.Open(_path));

        AtomicFile.Write(_path, stream => stream.Write("new"u8));

        Assert.Equal(("old", "new"), (reader.ReadToEnd(), File.ReadAllText(_path)));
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
