using OcrsDsl.Planning;
using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>How stock and position run at the busiest ports. Their charts share one key.</summary>
internal sealed record StockSection(
    bool HasLevels,
    bool HasSafetyLevels,
    string Shown,
    IReadOnlyList<KeyEntry> Key,
    IReadOnlyList<Chart> Charts,
    PortTable Ports
)
{
    private const string Position = "position";

    private static readonly ChartSize PanelSize = new(ChartSize.ThirdWidth, Height: 220);

    public bool ShowsPositions => Key.Any(entry => entry.Name == Position);

    public static StockSection Of(PlanResult plan, Easel easel)
    {
        Chart Panel(PortResult port) =>
            easel.Draw(Show.Port(port.Name, port.Type), Plots.OverTime(Units.Of(plan), "containers", TracesAt(port)), PanelSize);

        var shortFirst = plan.Ports.OrderByDescending(port => port.PeriodsBelowSafety > 0).ThenByDescending(port => port.Traffic);
        var busiest = shortFirst.Take(Selection.MostInBrief).ToList();
        var chosenBy = plan.Ports.Any(port => port.PeriodsBelowSafety > 0)
            ? "that fall below safety or have most traffic"
            : "with the most traffic";
        var hasLevels = plan.PortsWithLevels.Any();
        return new(
            hasLevels,
            plan.HasSafetyLevels,
            Shown: new Selection(busiest.Count, plan.Ports.Count, plan.HasTypes ? "stock" : "port").Phrase(chosenBy),
            Key: KeyEntry.Of(busiest.SelectMany(TracesAt).DistinctBy(trace => trace.Name)),
            Charts: busiest.ConvertAll(Panel),
            Ports: StockAtPorts(plan, hasLevels)
        );
    }

    private static List<Trace> TracesAt(PortResult port)
    {
        var traces = new List<Trace>();
        void AddLevel(string name, OxyColor colour, double? level)
        {
            if (level is not null)
            {
                traces.Add(new(name, colour, [.. Enumerable.Repeat(level, port.Stock.Count)]) { IsDashed = true });
            }
        }

        AddLevel("order-up-to level S", Palette.Green, port.OrderUpTo);
        AddLevel("reorder point s", Palette.Vermilion, port.ReorderPoint);
        if (port.SafetyLevel is { } safetyLevel)
        {
            traces.Add(new("safety level", Palette.Ink, [.. safetyLevel]) { IsDashed = true });
        }

        // Position runs far above stock, and would flatten it against the safety level.
        if (port.SafetyLevel is null || port.OrderUpTo is not null)
        {
            traces.Add(new(Position, Palette.Blue, [.. port.Position.Value]));
        }

        traces.Add(new("stock on hand", Palette.Orange, [.. port.Stock]));
        return traces;
    }

    private static PortTable StockAtPorts(PlanResult plan, bool hasLevels)
    {
        List<TextColumn<PortResult>> columns =
        [
            new("opening", port => Show.Containers(port.OpeningStock)),
            new("lowest", port => Show.Containers(port.Stock.Min())),
            new("highest", port => Show.Containers(port.Stock.Max())),
            new("closing", port => Show.Containers(port.Stock[^1])),
        ];
        if (plan.HasSafetyLevels)
        {
            columns.Add(new("periods below safety", port => port.SafetyLevel is null ? Show.Missing : Show.Count(port.PeriodsBelowSafety)));
        }

        if (hasLevels)
        {
            columns.Add(new("reorder point s", port => Show.Containers(port.ReorderPoint)));
            columns.Add(new("order up to S", port => Show.Containers(port.OrderUpTo)));
        }

        return PortTable.Of(plan, columns);
    }
}
