namespace OcrsDsl.Reports;

/// <summary>A plan's report. On a large network it shows what matters most, and leaves the rest to the tables.</summary>
internal sealed class PlanPage(PlanFigures figures, MarginalValues worth)
{
    private const int MostBars = 20;
    private const int MostPanels = 12;
    private const int Half = 525;

    private readonly Plan plan = figures.Plan;
    private readonly Page page = new(
        figures.Plan.Network.Scenario.Name,
        $"Plan by the {figures.Plan.Method} {(figures.Plan.Method == figures.Plan.Model.Name ? "model" : "method")}: {Summaries.Size(figures.Plan.Network)}."
    );

    public string Write()
    {
        Earnings();
        Prices();
        Movements();
        Stock();
        Worth();
        return page.ToString();
    }

    private static string Top(int shown, int all, string noun, string order) =>
        shown < all ? Invariant($"the {shown} of {all:N0} {noun}s {order}") : $"every {noun}";

    private static int HeightOf(int bars) => 56 + (Charts.BarHeight * bars);

    private void Earnings() =>
        page.Section("What will I earn, and how sure is that?")
            .Tiles(
                ("Profit", Show.Amount(plan.Profit)),
                ("Proved upper limit", Show.Amount(plan.Bound)),
                ("Gap", Show.Gap(plan.Gap)),
                ("Demand served", Show.Percent(figures.ServiceLevel))
            )
            .Cautions(figures.Cautions)
            .Text(Show.Verdict(plan))
            .Note(
                plan.Method == plan.Model.Name
                    ? "The plan takes demand as known in advance. Run ocrs simulate to see what is left of this profit when it is not."
                    : "The method saw each period's demand only as it came."
            )
            .Table(
                ["", "amount", "of revenue"],
                figures
                    .Money.Append((Name: "profit", Amount: plan.Profit))
                    .Select(item =>
                        new[]
                        {
                            item.Name,
                            Show.Amount(item.Amount, plan.Revenue),
                            Show.Percent(plan.Revenue > 0 ? item.Amount / plan.Revenue : null),
                        }
                    )
            );

    private void Prices()
    {
        var (all, top) = (figures.Priced, figures.Priced.Take(MostBars).ToList());
        Trace[] traces =
        [
            new("cap", Charts.Pale, [.. top.Select(lane => lane.Lane.PriceCap)]),
            new("price", Charts.Colours[0], [.. top.Select(lane => lane.Price)]),
        ];
        page.Section("What do I charge on each lane?")
            .Text(
                $"The cap is what a renter would pay to ship an empty back instead. Weighted by rentals, prices stand at {Show.Percent(all.Sum(lane => lane.Rented) > 0 ? all.Sum(lane => lane.Revenue) / all.Sum(lane => lane.Rented * lane.Lane.PriceCap) : null, 0)} of it. Shown: {Top(top.Count, all.Count, "lane", "that earn most; prices.csv has them all")}."
            )
            .Row(() =>
                page.Column(() =>
                        page.Chart(
                                "Price against its cap",
                                Charts.Bars([.. top.Select(lane => Show.Lane(lane.Lane))], "money per container", traces),
                                470,
                                HeightOf(top.Count)
                            )
                            .Key(Trace.Key(Enumerable.Reverse(traces)))
                    )
                    .Table(
                        ["lane", "price", "cap", "rented", "served", "revenue"],
                        top.Select(lane =>
                            new[]
                            {
                                Show.Lane(lane.Lane),
                                Show.Price(lane.Price),
                                Show.Price(lane.Lane.PriceCap),
                                Show.Containers(lane.Rented),
                                Show.Percent(lane.Wanted > 1e-6 ? lane.Rented / lane.Wanted : null, 0),
                                Show.Amount(lane.Revenue, plan.Revenue),
                            }
                        )
                    )
            );
    }

    private void Movements()
    {
        double?[] ByPeriod(IEnumerable<Flow> flows) =>
            flows.ToLookup(flow => flow.Period) is var sent
                ? [.. plan.Network.Periods.Select(t => sent[t.Number].Sum(flow => flow.Containers))]
                : [];
        Trace[] traces =
        [
            new("rented", Charts.Colours[0], ByPeriod(figures.Rentals)),
            new("empty", Charts.Colours[1], ByPeriod(figures.Empties)),
        ];
        var moved = figures.Lanes.Where(lane => lane.Repositioned > 1e-6).OrderByDescending(lane => lane.Repositioned).ToList();
        var top = moved.Take(MostPanels).ToList();
        page.Section("What moves where?")
            .Text(
                $"The plan rents {Show.Containers(figures.Lanes.Sum(lane => lane.Rented))} containers and ships {(moved.Count == 0 ? "no" : Show.Containers(moved.Sum(lane => lane.Repositioned)))} empties. rentals.csv and repositioning.csv list every departure."
            )
            .Row(() =>
            {
                page.Column(() =>
                    page.Chart("Departures in each period", Charts.OverTime("containers", traces), Half, 300).Key(Trace.Key(traces))
                );
                if (top.Count > 0)
                {
                    page.Chart(
                        top.Count < moved.Count ? $"Empties on {Top(top.Count, moved.Count, "lane", "with the most")}" : "Empties by lane",
                        Charts.Bars(
                            [.. top.Select(lane => Show.Lane(lane.Lane))],
                            "containers over the horizon",
                            [traces[1] with { Values = [.. top.Select(lane => lane.Repositioned)] }]
                        ),
                        Half,
                        HeightOf(top.Count)
                    );
                }
            });

        string Total(IEnumerable<Lane> lanes, Func<LaneFigures, double> flow) =>
            Show.Containers(lanes.Sum(lane => flow(figures.Lanes[lane.Index])));
        PortTable("Flows", ["rented out", "rentals sent here", "empties out", "empties in"], port =>
            [
                Total(port.Port.Outbound, lane => lane.Rented),
                Total(port.Port.Inbound, lane => lane.Rented),
                Total(port.Port.Outbound, lane => lane.Repositioned),
                Total(port.Port.Inbound, lane => lane.Repositioned),
            ]
        );
    }

    private void Stock()
    {
        var busiest = figures
            .Ports.OrderByDescending(port =>
                port.Port.Outbound.Concat(port.Port.Inbound)
                    .Sum(lane => figures.Lanes[lane.Index].Rented + figures.Lanes[lane.Index].Repositioned)
            )
            .Take(MostPanels)
            .ToList();
        List<Trace> Traces(PortFigures port) =>
            [
                .. new[]
                {
                    (Name: "order-up-to level S", At: port.Level?.OrderUpTo, Colour: Charts.Colours[2]),
                    (Name: "reorder point s", At: port.Level?.ReorderPoint, Colour: Charts.Colours[5]),
                }
                    .Where(level => level.At is not null)
                    .Select(level => new Trace(level.Name, level.Colour, [.. port.Stock.Select(_ => level.At)], IsDashed: true)),
                new("position", Charts.Colours[0], [.. port.Position]),
                new("stock on hand", Charts.Colours[1], [.. port.Stock]),
            ];
        var hasLevels = busiest[0].Level is not null;
        page.Section(hasLevels ? "How do stock and position run against the levels?" : "How do stock and position run?")
            .Text(
                $"A port's position is its stock plus everything on its way there, measured before the period's empties leave. {(hasLevels ? "Levels of 0 mean that it never orders." : "This plan follows no inventory policy, so it has no levels s and S.")} Shown, each on its own scale: {Top(busiest.Count, figures.Ports.Count, "port", "with the most traffic")}."
            )
            .Key(Trace.Key(Traces(busiest[0])))
            .Row(() => busiest.ForEach(port => page.Chart(Show.Port(port.Port), Charts.OverTime("containers", Traces(port)), 345, 220)));
        PortTable(
            "Stock",
            ["opening", "lowest", "highest", "closing", .. hasLevels ? ["reorder point s", "order up to S"] : Array.Empty<string>()],
            port =>
                [
                    .. new double?[]
                    {
                        port.Port.Stock,
                        port.Stock.Min(),
                        port.Stock.Max(),
                        port.Stock[^1],
                        port.Level?.ReorderPoint,
                        port.Level?.OrderUpTo,
                    }
                        .Take(hasLevels ? 6 : 4)
                        .Select(Show.Containers),
                ]
        );
    }

    private void Worth()
    {
        page.Section("What is one more container, or one more slot, worth?");
        if (worth.Containers.Count == 0)
        {
            page.Text("This could not be worked out: the search was stopped, or a rule makes the model non-linear even at fixed prices.");
            return;
        }

        var top = worth.Containers.OrderByDescending(value => value.Worth).Take(MostBars).ToList();
        var isAnyWorth = top.Exists(value => Math.Abs(value.Worth) > 1e-6);
        var limits = worth.Limits.Where(value => value.Worth > 1e-6).Take(MostPanels).ToList();
        page.Text(
                $"The profit that one more would add to the best plan at these prices{(plan.Model.Switched.Count > 0 ? ", with orders in the same periods" : "")}, found by solving again. It holds for one unit: the next may be worth less. A value of 0 can mean that the prices already cut demand to what the fleet can serve."
            )
            .Cautions(
                worth.Containers.Concat(limits).Count(value => value.Gain is null) is > 0 and var rates
                    ?
                    [
                        Invariant(
                            $"For {rates} of these, solving again was cut short or had no plan. They show the dual, which can overstate the gain."
                        ),
                    ]
                    : []
            )
            .Row(() =>
            {
                if (!isAnyWorth)
                {
                    page.Column(() =>
                        page.Heading("One more container in opening stock")
                            .Text("It would add nothing at any port: the fleet is large enough at these prices.")
                    );
                }
                else
                {
                    page.Chart(
                        $"One more container in opening stock, at {Top(top.Count, worth.Containers.Count, "port", "where it is worth most")}",
                        Charts.Bars(
                            [.. top.Select(value => Show.Port((Port)value.Row.Indices[0]))],
                            "added profit",
                            [new("", Charts.Colours[2], [.. top.Select(value => value.Worth)])]
                        ),
                        Half,
                        HeightOf(top.Count)
                    );
                }

                page.Column(() =>
                {
                    page.Heading("One more unit of a rule's limit");
                    if (limits.Count == 0)
                    {
                        page.Text(
                            plan.Network.Scenario.Rules.Count == 0
                                ? "No rule, such as vessel_capacity, is switched on."
                                : "No single limit of a rule holds profit back at these prices."
                        );
                    }
                    else
                    {
                        page.Table(
                            ["limit", "where", "period", "added profit"],
                            limits.Select(value =>
                                new[]
                                {
                                    Show.Words(value.Row.Family.Name),
                                    value.Row.Subject,
                                    value.Row.Period > 0 ? Numbers.Exact(value.Row.Period) : Show.Missing,
                                    Show.Price(value.Worth),
                                }
                            )
                        );
                    }
                });
            });
    }

    private void PortTable(string subject, string[] columns, Func<PortFigures, string[]> row) =>
        page.Folded(
            $"{subject} at each of {Wording.Count(figures.Ports.Count, "port")}",
            () => page.Table(["port", .. columns], figures.Ports.Select(string[] (port) => [Show.Port(port.Port), .. row(port)])),
            isOpen: figures.Ports.Count <= MostPanels
        );
}
