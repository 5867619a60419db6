using System.Text.RegularExpressions;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>A scenario made of raw exports, against its twin worked out by hand.</summary>
public sealed partial class WeeklyRoutineTests : ReaderTest
{
    private const string FromExports = """
        name: week
        calendar: { start: 2027-01-04 }
        currency: USD
        periods: 6
        seasons: { winter: 2026-11-02, spring: 2027-01-11 }
        ports: [SHA, RTM]
        types:
          20DC: { aliases: [20GP] }
          40HC: { teu: 2, aliases: [40HQ] }
        cost: 500
        sailing_time: { file: schedule.csv, value: Transit, unit: days }
        stock: { file: depots.csv, where: { Status: Available }, repeats: sum }
        in_transit: { file: on-hire.csv, port: Return depot, period: ETA, count: rows }
        demand:
          history: { file: bookings.csv, period: Pick-up, value: Qty, price: Rate, where: { Status: [Confirmed, Shipped] } }
        market: { elasticity: 2 }
        """;

    // By week, 20DC books 2, 4, 6 for 12,000 in all, and 40HC books 3, 0, 6 for 13,500.
    private const string ByHand = """
        name: week
        periods: 6
        seasons: { winter: 1, spring: 2 }
        ports: [SHA, RTM]
        cost: 500
        sailing_time: { SHA: { RTM: 4 }, RTM: { SHA: 5 } }
        types:
          20DC:
            ports: { SHA: { stock: 30 }, RTM: { stock: 7 } }
            in_transit: [{ to: RTM, arrives: 1, containers: 2 }]
            demand: { mean: { SHA: { RTM: 4 } }, stddev: 2 }
            market: { price: { SHA: { RTM: 1000 } }, headroom: 500 }
          40HC:
            teu: 2
            ports: { SHA: { stock: 11 } }
            in_transit: [{ to: SHA, arrives: 9, containers: 1 }, { to: RTM, arrives: 2, containers: 1 }]
            demand: { mean: { SHA: { RTM: 3 } }, stddev: 3 }
            market: { price: { SHA: { RTM: 1500 } }, headroom: 750 }
        """;

    private static readonly Dictionary<string, string> Exports = new()
    {
        ["schedule"] = "POL,POD,Service,Transit\nSHA,RTM,AE1,28\nRTM,SHA,AE1,29",
        ["depots"] = """
            Depot,Yard no,Size/Type,Status,Qty
            SHA,A,20DC,Available,20
            SHA,B,20GP,Available,10
            SHA,A,20DC,Damaged,3
            SHA,A,40HQ,Available,11
            RTM,A,20dc,available,7
            """,
        ["on-hire"] = """
            Container,Equipment,Return depot,ETA
            ABCU0000011,20GP,RTM,2027-01-04
            ABCU0000022,20DC,RTM,2027-01-10
            ABCU0000033,40HC,RTM,2027-01-11
            ABCU0000044,40HQ,SHA,2027-03-01
            """,
        ["bookings"] = """
            Booking,Pick-up,From,To,Type,Qty,Rate,Status
            B1,2026-12-14,SHA,RTM,20DC,2,1300,Shipped
            B2,2026-12-18,SHA,RTM,40HQ,3,1700,Shipped
            B3,2026-12-21,SHA,RTM,20GP,1,1000,Shipped
            B4,2026-12-25,SHA,RTM,20DC,3,1000,Shipped
            B5,2026-12-23,SHA,RTM,40HC,9,100,Cancelled
            B6,2026-12-28,SHA,RTM,20DC,6,900,Confirmed
            B7,2027-01-01,SHA,RTM,40HC,6,1400,Confirmed
            """,
    };

    [Theory]
    [InlineData(".csv")]
    [InlineData(".xlsx")]
    public void Exports_give_the_model_of_their_twin(string extension)
    {
        foreach (var (name, text) in Exports)
        {
            var cells = IsoDate().Replace(text.Replace(',', '|'), date => $"@{DayOf(date).ToOADate():F0}");
            Files.Write(name + ".csv", text);
            Files.Write(name + ".xlsx", SampleWorkbook.Of(cells));
        }

        var yaml = FromExports.Replace(".csv", extension);
        Assert.Equal(["SHA>RTM=2", "SHA>RTM=3"], Clean(yaml).Types.Select(type => Lanes(type.Scenario, lane => [lane.Stddev])));
        Assert.Equal(ModelOf(ByHand), ModelOf(yaml));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_later_week_needs_only_fresh_exports_and_a_new_start(int weeks)
    {
        string Later(Match date) => DateText.Iso(DayOf(date).AddDays(7 * weeks));
        foreach (var (name, text) in Exports)
        {
            Files.Write(name + ".csv", IsoDate().Replace(text, Later));
        }

        var yaml = FromExports.Replace("2027-01-04", Later(IsoDate().Match("2027-01-04")));
        Assert.Equal(ModelOf(ByHand.Replace("winter: 1, spring: 2", "spring: 1")), ModelOf(yaml));
    }

    [Fact]
    public void Check_says_what_was_understood()
    {
        WriteExports();
        Assert.Equal(
            """
            test.scenario.yaml: no errors (2 ports, 2 lanes, 6 periods)
              horizon: 2027-01-04 to 2027-02-14, in periods of 7 days
              seasons: winter from 2027-01-04, spring from 2027-01-11
              sailing_time: schedule.csv: 2 rows read, 2 kept
                read as: origin 'POL', destination 'POD', value 'Transit'
              demand.history: bookings.csv: 7 rows read, 6 kept
                read as: origin 'From', destination 'To', type 'Type', period 'Pick-up', value 'Qty', price 'Rate'
                passed over: 1 left out by 'where' or 'except'
                kept under 'Status': 4 'Shipped', 2 'Confirmed'
                covers: 2026-12-14 to 2027-01-01, 3 past periods
              stock: depots.csv: 5 rows read, 4 kept
                read as: port 'Depot', type 'Size/Type', value 'Qty'
                passed over: 1 left out by 'where' or 'except'
                kept under 'Status': 4 'Available'
              in_transit: on-hire.csv: 4 rows read, 4 kept
                read as: port 'Return depot', type 'Equipment', period 'ETA', one container a row
                covers: 2027-01-04 to 2027-03-01
              20DC: 37 in stock, 2 in transit, demand for 4 a period on 1 lane
              40HC: 11 in stock, 2 in transit, demand for 3 a period on 1 lane

            """,
            ToolRun.Printed("check", Save(FromExports)).Replace(Files.Folder + Path.DirectorySeparatorChar, "")
        );
    }

    [Fact]
    public void What_is_shown_gives_the_same_model_and_the_rows_that_it_came_from()
    {
        WriteExports();
        var shown = ToolRun.Printed("show", Save(FromExports), "--origins");
        Assert.Contains($"stock: 11  # {Files["depots.csv"]}:5", shown);
        Assert.Contains($"arrives: 9  # {Files["on-hire.csv"]}:5", shown);
        Assert.Contains($"RTM: 4  # estimated from {Files["bookings.csv"]}:2", shown);
        Assert.Equal(ModelOf(ByHand), ModelOf(shown));
    }

    [Fact]
    public void A_stated_price_or_stock_wins_over_an_export()
    {
        WriteExports();
        var own = "{ aliases: [20GP], ports: { RTM: { stock: 1 } }, market: { price: 800 } }";
        var small = Clean(FromExports.Replace("{ aliases: [20GP] }", own)).Types[0].Scenario;
        Assert.Equal([30, 1], small.Ports.Select(port => port.Stock));
        Assert.Equal([800], small.Lanes[0].GoingPrice);
    }

    [Fact]
    public void Stock_that_a_parent_overrules_or_that_types_would_share_is_reported()
    {
        Files.Write("parent.yaml", With("ports: { NB: { stock: 1 }, LA: {}, SH: {} }"));
        Warned("extends: parent.yaml\nstock: 5", "OCRS0153 2:8", "not used for NB");

        WriteExports();
        Refused(Regex.Replace(FromExports, "stock: .*", "stock: 5"), "OCRS0160 12:8", "'stock'");
    }

    [Fact]
    public void Prices_paid_need_an_elasticity_and_a_history_wants_prices()
    {
        WriteExports();
        Refused(FromExports.Replace("market: { elasticity: 2 }", ""), "OCRS0163 15:20", "'ocrs fit'");

        var unpriced = FromExports.Replace("market: { elasticity: 2 }", "").Replace(" price: Rate,", "");
        Is(Only(ReadFile(Save(unpriced)).Faults), "OCRS0154 15:20", "SHA>RTM", "price of zero");
    }

    [GeneratedRegex(@"\d{4}-\d\d-\d\d")]
    private static partial Regex IsoDate();

    private static DateTime DayOf(Match date) => DateTime.Parse(date.Value, System.Globalization.CultureInfo.InvariantCulture);

    private void WriteExports() => Exports.ToList().ForEach(export => Files.Write(export.Key + ".csv", export.Value));

    private string ModelOf(string yaml) => ToolRun.Printed("export", Save(yaml), "--format", "lp");
}
