using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Docs;

/// <summary>The code of docs/mapping.md, docs/generator.md and docs/from-xmlserializer.md.</summary>
public sealed class MappingExamples : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Building_from_nothing()
    {
        var book = new Book
        {
            Isbn = "978-0-00-000000-2",
            Title = "Tides",
            Price = new() { Value = 12.50m, Currency = "EUR" },
            Author = { "Ana Reis", "Bo Lind" },
            Tags = ["sea", "maps"],
        };
        book.Price = 9.90m;
        book.CallNumber = "551.46";

        Assert.Null(book.Isbn);
        Assert.True(book.Validate().IsValid);
    }

    [Fact]
    public void Substitution_and_lists()
    {
        var shelf = new Shelf { Work = { new Book { Title = "Tides" }, new Atlas { Title = "Coasts", State = State.Lent } } };
        int atlases = shelf.Work.OfType<Atlas>().Count();
        shelf.Work = [.. shelf.Work.Where(work => work.State != State.Lent)];

        Assert.Equal((1, "Tides"), (atlases, shelf.Work.Single().Title));
    }

    [Fact]
    public void Ordered_and_mixed_content()
    {
        var book = new Book { Title = "Tides", Author = { "Ana Reis" } };

        book.Items.Add(new Editor { Value = "Cy Moor" });
        var credits = book.Items.Select(item => item switch
        {
            Author author => $"by {author.Value}",
            Editor editor => $"edited by {editor.Value}",
            _ => "",
        });
        book.Blurb = new() { Items = { "A ", new Em { Value = "very" }, " wet book." } };

        Assert.Equal(["by Ana Reis", "edited by Cy Moor"], credits);
        Assert.Equal("A very wet book.", book.Blurb.Text);
    }

    [Fact]
    public void Nil_and_unions()
    {
        var book = new Book { Title = "Tides" };

        book.Published = new XsdDate(2024, 5, 1);
        book.Published = Nillable<XsdDate>.Nil;
        bool isNil = book.Published is { IsNil: true };

        book.LoanDays = 14;
        string term = book.LoanDays switch
        {
            { Int: int days } => $"{days} days",
            { Token: string word } => word,
            _ => "not for loan",
        };

        Assert.Equal((true, "14 days"), (isNil, term));
    }

    [Fact]
    public void Wildcards()
    {
        var shelf = new Shelf();

        shelf.Any.Add(new Order { Number = 7 }.Xml);
        foreach (Order order in shelf.Any.As<Order>())
            order.Status = Status.Shipped;
        ValidationResult verdict = OrdersSchema.Instance.Validate(shelf.Any[0]);

        Assert.Equal(("shipped", false), (shelf.Any[0].GetAttribute("status"), verdict.IsValid));
    }

    [Fact]
    public void Lenient_loading()
    {
        string path = _folder.Write("book.xml", "<book xmlns='urn:example:library' state='lost'><title>Tides</title><stray/></book>");
        var log = new StringWriter();

        var book = Book.LoadLenient(path, out var result);
        foreach (var diagnostic in result.Diagnostics)
            log.WriteLine(diagnostic);
        string? state = book.GetText("state");

        Assert.Equal("lost", state);
        Assert.Equal("Tides", book.Title);
        Assert.Contains("'stray' is not allowed", log.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void CData_and_a_schema_location()
    {
        var book = new Book { Title = "<Tides>" }.UseCData("title").SetSchemaLocation("library.xsd");

        Assert.Contains("<title><![CDATA[<Tides>]]></title>", book.ToXml(), StringComparison.Ordinal);
        Assert.Contains("xsi:schemaLocation=\"urn:example:library library.xsd\"", book.ToXml(), StringComparison.Ordinal);
    }

    [Fact]
    public void Streaming()
    {
        string source = _folder.PathOf("all.xml"), target = _folder.PathOf("lent.xml");
        new Shelf { Work = { new Book { Title = "Tides" }, new Atlas { Title = "Coasts", State = State.Lent } } }.Save(source);

        var lent = LibrarySchema.Stream<Work>(source).Where(work => work.State == State.Lent);
        LibrarySchema.Write(target, new Shelf().Work, lent);

        Assert.Equal("Coasts", Shelf.Load(target).Work.Single().Title);
    }

    [Fact]
    public void In_place_of_a_serializer()
    {
        string path = _folder.Write("order.xml", File.ReadAllBytes(Path.Combine(Corpus.Checkout, "samples", "Orders", "Documents", "order.xml")));

        var order = Order.Load(path);
        order.Status = Status.Shipped;
        order.Customer.Email = null;
        order.Save(path);

        Assert.Contains("<!-- Both are in stock. -->", File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Null(Order.Load(path).Customer.Email);
    }
}
