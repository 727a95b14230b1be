using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using SchemaGen.Binding;
using SchemaGen.Tree;
using Shop.Orders;

namespace SchemaGen.Integration.Tests.Binding;

/// <summary>Reads the attributes as a debugger does.</summary>
public class DebuggerViewTests
{
    [Fact]
    public void A_typed_object_shows_its_members()
    {
        var line = Documents.NewOrder().Line[0];

        Assert.Equal("Line { Title = Oak shelf, Quantity = 2, Price = 74.50, Sku = 872-AB }", Summary(line));
        Assert.Equal(
            [("Title", "Oak shelf"), ("Quantity", 2), ("Price", 74.50m), ("Note", null), ("Sku", "872-AB")],
            Rows(line));
    }

    [Fact]
    public void A_required_member_that_is_absent_shows_the_reason() =>
        Assert.Contains("'title' is absent", Rows(new Line())[0].Value.ToString());

    [Fact]
    public void Every_kind_of_list_shows_its_count_and_items()
    {
        var shelf = Documents.NewShelf();
        var book = (Shop.Library.Book)shelf.Work[1];

        Assert.All<IEnumerable>([shelf.Work, shelf.Any, shelf.AnyAttributes, book.Author, book.Items, new Order { Line = { new Line() } }.Line], list =>
        {
            var items = list.Cast<object>().ToList();
            Assert.Equal($"Count = {items.Count}", Summary(list));
            Assert.Equal(items, Rows(list).Select(row => row.Value));
        });
    }

    [Fact]
    public void A_node_shows_its_markup()
    {
        var document = DomDocument.Parse("<a x='1'><b>text</b><!--c--></a>");

        Assert.Equal("<a x=\"1\">…</a>", Summary(document));
        Assert.Equal(["<b>text</b>", "<!--c-->"], document.Root.Nodes().Select(Summary));
        Assert.Contains(("Markup", "<a x='1'><b>text</b><!--c--></a>"), Rows(document.Root));
        Assert.Contains(("Markup", ""), Rows(new DomDocument()));
    }

    [Fact]
    public void Looking_changes_nothing()
    {
        Func<TypedElement>[] makers =
        [
            Documents.NewOrder,
            Documents.NewShelf,
            () => new Order { Customer = new() { Name = "Bo" }, Line = { new Line { Title = "Lamp" } } },
        ];

        Assert.All(makers, make =>
        {
            var seen = make();
            LookAt(seen, depth: 6);
            LookAt(seen.Xml, depth: 4);
            Assert.Equal(make().ToXml(), seen.ToXml());
        });
    }

    private static void LookAt(object value, int depth)
    {
        if (depth == 0 || value is not (TypedElement or DomNode or IList<Line> or IList<Shop.Library.Work>))
            return;
        Summary(value);
        foreach (var row in Rows(value))
        {
            foreach (object inner in row.Value as Array ?? new[] { row.Value })
                LookAt(inner, depth - 1);
        }
    }

    private static string Summary(object value) => Regex.Replace(
        value.GetType().GetCustomAttribute<DebuggerDisplayAttribute>().Value, @"\{(\w+)(,nq)?\}", hole => $"{Get(value, hole.Groups[1].Value)}");

    private static List<(string Name, object Value)> Rows(object value)
    {
        var proxy = Type.GetType(value.GetType().GetCustomAttribute<DebuggerTypeProxyAttribute>().ProxyTypeName);
        object view = Activator.CreateInstance(proxy, [value]);
        return
        [
            .. proxy.GetProperties().SelectMany(property => property.IsDefined(typeof(DebuggerBrowsableAttribute))
                ? ((Array)property.GetValue(view)).Cast<object>().Select(Row)
                : [(property.Name, property.GetValue(view))]),
        ];
    }

    private static (string, object) Row(object item) => item.GetType().GetCustomAttribute<DebuggerDisplayAttribute>() is { Name.Length: > 0 }
        ? ((string)Get(item, "Name"), Get(item, "Value"))
        : ("", item);

    private static object Get(object owner, string name) =>
        owner.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).GetValue(owner);
}
