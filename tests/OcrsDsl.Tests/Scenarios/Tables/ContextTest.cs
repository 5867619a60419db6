using System.Text;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Reads one table as a scenario with a calendar, types, seasons or a currency asks for it.</summary>
public abstract class ContextTest : ReaderTest
{
    /// <summary>Weeks from Monday 4 January 2027, the first day of 2027-W01.</summary>
    private protected static readonly TableContext Weekly = new() { Calendar = new(new DateTime(2027, 1, 4)) };

    private protected static readonly NameIndex Ports = new("port", ["NB", "LA", "SH"]);

    private protected FaultList Faults { get; private set; }

    private protected WantedTable Wanted(string key, string text, TableContext context, string options = "") =>
        Wanted(key, Encoding.UTF8.GetBytes(text), context, options);

    /// <summary>A table of a horizon of three periods.</summary>
    private protected WantedTable Wanted(string key, byte[] bytes, TableContext context, string options = "")
    {
        Faults = new FaultList();
        Files.Write("t.csv", bytes);
        var path = Files.Write("source.yaml", $"{{ file: t.csv, {options} }}");
        var node = new Inheritance(new DiskFiles(), Faults).Load(path, Place.StartOf(path));
        var source = TableSource.From(node, key, new Values(TableSource.Options, Faults));
        var isArrivals = key == "in_transit";
        return new WantedTable(source, ShapeOf(key), key, Ports, isArrivals ? 1000 : 3) { Context = context };
    }

    private protected TableContents Contents(WantedTable wanted)
    {
        var contents = new TableFiles(new DiskFiles()).Read(wanted);
        Faults.AddAll(contents.Faults);
        return contents;
    }

    /// <summary>The entries of a table that must read with no fault, as in <c>NB>LA=1/2/3</c>.</summary>
    private protected string Clean(WantedTable wanted, int type = 0)
    {
        var contents = Contents(wanted);
        Assert.True(Faults.ToList().Count == 0, string.Join("\n", Faults.ToList()));
        return Entries(contents.For(type));
    }

    /// <summary>The entries of a table that must read with exactly this fault.</summary>
    private protected string Faulted(WantedTable wanted, string idAndPosition, params string[] words)
    {
        var contents = Contents(wanted);
        Is(Only(Faults.ToList()), idAndPosition, words);
        return Entries(contents.For());
    }

    private protected static string Entries(Table table) =>
        string.Join(" ", table.Entries.Select(pair => $"{Ports.Describe(pair.Key)}={Joined(pair.Value.Numbers)}"));

    private static TableShape ShapeOf(string key) =>
        key switch
        {
            "demand.history" => new(Axis.Lane, new(), Timing.History),
            "demand.series" or "rules.bookings.price" => new(Axis.Lane, new(), Timing.ByPeriod),
            "market.price" => new(Axis.Lane, new(Min: -1e6), Timing.BySeason),
            "sailing_time" => new(Axis.Lane, new(1, 100, Whole: true)),
            "in_transit" => ScenarioFormat.Arrivals,
            "stock" => new(Axis.Port, new()),
            _ => new(Axis.Lane, new()),
        };
}
