using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>What a plan moves where. One that ships no empties has no chart of them.</summary>
internal sealed record MovementsSection(
    string Rented,
    string Repositioned,
    FlowMap Map,
    Chart Departures,
    Chart? EmptiesByLane,
    PortTable Ports
)
{
    // Fewer containers than this are rounding noise.
    private const double NoEmpties = 1e-6;

    private static readonly ChartSize DeparturesSize = new(ChartSize.HalfWidth, Height: 300);

    public bool HasEmpties => EmptiesByLane is not null;

    public static MovementsSection Of(PlanResult plan, Easel easel)
    {
        var used = plan.Lanes.Where(lane => lane.Repositioned > NoEmpties).OrderByDescending(lane => lane.Repositioned).ToList();
        return new(
            Rented: Show.Containers(plan.Rented),
            Repositioned: Show.Containers(used.Sum(lane => lane.Repositioned)),
            Map: FlowMap.Of(plan),
            Departures: DeparturesChart(plan, easel),
            EmptiesByLane: used.Count > 0 ? EmptiesChart(used, easel) : null,
            Ports: FlowsAtPorts(plan)
        );
    }

    private static Chart DeparturesChart(PlanResult plan, Easel easel)
    {
        Trace[] traces =
        [
            new("rented", Palette.Blue, ByPeriod(plan.Rentals, plan.Size.Periods)),
            new("empty", Palette.Orange, ByPeriod(plan.Empties, plan.Size.Periods)),
        ];
        return easel.Draw("Departures in each period", Plots.OverTime(Units.Of(plan), "containers", traces), DeparturesSize, key: traces);
    }

    private static double?[] ByPeriod(IEnumerable<Departure> departures, int periods)
    {
        var sent = departures.ToLookup(departure => departure.Period, departure => departure.Containers);
        return [.. Enumerable.Range(1, periods).Select(period => sent[period].Sum())];
    }

    private static Chart EmptiesChart(List<LaneResult> used, Easel easel)
    {
        var top = used.Take(Selection.MostInBrief).ToList();
        var selection = new Selection(top.Count, used.Count, "lane");
        var caption = selection.IsPart ? "Empties on " + selection.Phrase("with the most") : "Empties by lane";

        var empties = new Trace("empty", Palette.Orange, [.. top.Select(lane => lane.Repositioned)]);
        var plot = RowPlots.Bars(top.ConvertAll(lane => Show.Lane(lane.Name, lane.Type)), "containers over the horizon", [empties]);
        return easel.Draw(caption, plot, ChartSize.OfBars(top.Count, ChartSize.HalfWidth));
    }

    private static PortTable FlowsAtPorts(PlanResult plan) =>
        PortTable.Of(
            plan,
            new("rented out", port => Show.Containers(port.Outbound.Sum(lane => lane.Rented))),
            new("rentals sent here", port => Show.Containers(port.Inbound.Sum(lane => lane.Rented))),
            new("empties out", port => Show.Containers(port.Outbound.Sum(lane => lane.Repositioned))),
            new("empties in", port => Show.Containers(port.Inbound.Sum(lane => lane.Repositioned)))
        );
}
