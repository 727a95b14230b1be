using SchemaGen.Datatypes;

namespace SchemaGen.Tests.Docs;

public class DatatypesPageTests
{
    [Fact]
    public void Dates_keep_their_zone_or_its_absence()
    {
        var booked = XsdDateTime.Parse("2030-03-04T13:00:00+14:00");
        DateTimeOffset instant = booked.ToDateTimeOffset();

        var sails = XsdDateTime.Parse("2030-03-04T08:15:00");                   // sails.Offset is null
        DateTimeOffset assumed = sails.ToDateTimeOffset(TimeSpan.FromHours(1)); // you say which zone is meant

        XsdDate day = new DateOnly(2030, 3, 4);                                 // 2030-03-04
        XsdDuration wait = TimeSpan.FromMinutes(90);                            // PT1H30M

        Assert.Equal(new DateTime(2030, 3, 3, 23, 0, 0), instant.UtcDateTime);
        Assert.Null(sails.Offset);
        Assert.Equal(new DateTime(2030, 3, 4, 7, 15, 0), assumed.UtcDateTime);
        Assert.Equal("2030-03-04 PT1H30M", $"{day} {wait}");
    }
}
