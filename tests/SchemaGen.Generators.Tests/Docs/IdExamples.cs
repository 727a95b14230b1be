using SchemaGen.Binding;
using SchemaGen.Generators.Tests.Trips;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Docs;

/// <summary>The section on IDs of docs/mapping.md.</summary>
public class IdExamples
{
    private const string Xml = """
        <trip xmlns="urn:trips" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <stop id="a"/><leg id="l" to="p"/><leg><via xsi:type="port" id="p"/></leg>
        </trip>
        """;

    [Fact]
    public void A_reference_leads_to_the_same_object_as_the_members_do()
    {
        var trip = Trip.Parse("""<trip xmlns="urn:trips" start="b"><stop id="a"/><stop id="b"/></trip>""");
        var start = trip.FindById<Stop>(trip.Start);

        Assert.Same(trip.Stop[1], start);
        Assert.Same(start.Xml, trip.Xml.Document.GetElementById("b"));
    }

    [Fact]
    public void The_object_has_the_class_of_its_actual_type()
    {
        var trip = Trip.Parse(Xml);

        var port = Assert.IsType<Port>(trip.Leg[0].FindById<Place>(trip.Leg[0].To));

        Assert.Same(trip.Leg[1].Via, port);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("absent")]
    [InlineData("a")]
    public void No_ID_or_another_class_gives_null(string? id) => Assert.Null(Trip.Parse(Xml).FindById<Leg>(id));

    [Fact]
    public void Added_and_changed_objects_are_found()
    {
        var trip = Trip.Parse(Xml);
        var (old, added) = (trip.FindById<Stop>("a"), new Stop { Id = "n" });

        old.Id = "b";
        trip.Stop.Add(added);

        Assert.Equal([null, old, added], ((string[])["a", "b", "n"]).Select(trip.FindById<Stop>));
    }

    [Fact]
    public void A_document_made_in_code_needs_no_validation_first()
    {
        var trip = new Trip { Start = "a", Stop = { new() { Id = "a" } }, Leg = { new() { To = "a" } } };

        Assert.Same(trip.Stop[0], trip.Leg[0].FindById<Stop>("a"));
    }

    [Fact]
    public void A_view_of_an_unvalidated_tree_finds_its_IDs()
    {
        var trip = DomDocument.Parse(Xml).Root.As<Trip>();

        Assert.Same(trip.Leg[0], trip.FindById<Leg>("l"));
    }
}
