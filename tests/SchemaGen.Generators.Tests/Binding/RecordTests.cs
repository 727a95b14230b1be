using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Shapes;

namespace SchemaGen.Generators.Tests.Binding;

public class RecordTests
{
    private static readonly byte[] SecondIsBad =
        "<box version='1.1'><thing><size>1</size></thing>\n<thing><size>2</size><stray/></thing><thing><size>3</size></thing></box>"u8.ToArray();

    [Fact]
    public void Streaming_stops_in_place_of_the_first_invalid_record()
    {
        var sizes = new List<int?>();

        var failure = Assert.Throws<SchemaGenException>(() => sizes.AddRange(ShapesSchema.Stream<Thing>(SecondIsBad).Select(thing => thing.Size)));

        Assert.Equal([1], sizes);
        Assert.Equal((2, "/box/thing[2]"), (failure.Diagnostics[0].Line, failure.Diagnostics[0].Path));
    }

    [Fact]
    public void Lenient_streaming_reports_a_fault_before_its_record()
    {
        var events = new List<string>();

        foreach (var thing in ShapesSchema.StreamLenient<Thing>(SecondIsBad, fault => events.Add(fault.Code)))
            events.Add($"{thing.Size}");

        Assert.Equal(["1", "SG3004", "2", "3"], events);
    }

    [Fact]
    public void A_document_with_another_root_is_no_empty_stream() =>
        Assert.Throws<SchemaGenException>(() => ShapesSchema.Stream<Thing>("<crate><thing/></crate>"u8.ToArray()).ToList());

    [Fact]
    public void Records_are_chosen_by_class_and_keep_the_prefixes_that_they_need()
    {
        byte[] xml = Encoding.UTF8.GetBytes($"<box version='1.1' {TestSchemas.Xsi}><thing/><thing xsi:type='Small'><size>5</size></thing></box>");

        var small = Assert.Single(ShapesSchema.Stream<Small>(xml));

        Assert.Equal((5, true), (small.Size, small.Validate().IsValid));
    }

    [Fact]
    public void A_record_is_given_before_the_rest_of_the_input_is_read()
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes($"<box version='1.1'>{string.Concat(Enumerable.Repeat("<thing/>", 200_000))}</box>"));

        _ = ShapesSchema.Stream<Thing>(stream).First();

        Assert.InRange(stream.Position, 1, stream.Length / 4);
    }

    [Fact]
    public void Written_records_stand_between_what_the_document_has_before_and_after_them()
    {
        var box = Box.Parse("<!-- head --><box version='1.1'>\n  <thing colour='first'/>\n  <loose/>\n</box>");
        string before = box.ToXml();
        using var stream = new MemoryStream();

        ShapesSchema.Write(stream, box.Thing, [new Thing { Colour = "a" }, new Small { Size = 1 }]);

        var read = Box.Load(stream.ToArray());
        Assert.Equal([("first", typeof(Thing)), ("a", typeof(Thing)), (null, typeof(Small))], read.Thing.Select(thing => (thing.Colour, thing.GetType())));
        Assert.NotNull(read.Loose);
        Assert.Equal(before, box.ToXml());
    }

    [Fact]
    public void A_document_made_in_code_is_indented_except_in_mixed_content()
    {
        Book[] books = [new() { Title = "New", Blurb = new() { Items = { new Em { Value = "a" }, " b" } } }, Book.Parse(LoadingTests.MixedBook)];
        using var written = new MemoryStream();

        LibrarySchema.Write(written, new Shelf().Work, books);

        string text = Encoding.UTF8.GetString(written.ToArray());
        Assert.Contains("?>\n<shelf xmlns=\"urn:example:library\">\n  <book>\n    <title>New</title>\n", text, StringComparison.Ordinal);
        Assert.Contains("\n    <blurb><em>a</em> b</blurb>\n  </book>", text, StringComparison.Ordinal);
        Assert.Contains("\n    <blurb><em>a</em><em>b</em></blurb>\n  </book>\n</shelf>", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_class_of_another_set_is_no_empty_stream()
    {
        byte[] empty = "<box version='1.1'/>"u8.ToArray();

        Assert.Empty(ShapesSchema.Stream<Thing>(empty));
        Assert.Contains("is no class of this set", Assert.Throws<ArgumentException>(() => ShapesSchema.Stream<Book>(empty).ToList()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_invalid_record_leaves_the_old_file_whole()
    {
        using var folder = new TempFolder();
        string path = folder.Write("shelf.xml", "old");

        Assert.Throws<SchemaGenException>(() => LibrarySchema.Write(path, new Shelf().Work, [new Book { Title = "T" }, new Book()]));

        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void No_records_give_the_document_alone()
    {
        using var stream = new MemoryStream();

        LibrarySchema.Write(stream, new Shelf().Work, []);

        Assert.Empty(Shelf.Load(stream.ToArray()).Work);
    }

    [Fact]
    public async Task Records_pass_from_one_stream_to_another_without_blocking()
    {
        using var source = new MemoryStream();
        using var target = new MemoryStream();
        LibrarySchema.Write(source, new Shelf().Work, Enumerable.Range(0, 3000).Select(Work (i) => new Atlas { Title = $"Atlas {i}" }));
        source.Position = 0;

        await LibrarySchema.WriteAsync(target, new Shelf().Work, LibrarySchema.StreamAsync<Work>(source));

        Assert.Equal(source.ToArray(), target.ToArray());
    }

    [Fact]
    public async Task Streaming_can_be_cancelled() => await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        await ShapesSchema.StreamAsync<Thing>(new MemoryStream(SecondIsBad), cancellationToken: new CancellationToken(true)).ToListAsync());
}
