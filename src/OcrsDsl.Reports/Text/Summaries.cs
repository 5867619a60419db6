using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>Results as a few lines for a terminal.</summary>
internal static class Summaries
{
    // What fits on a screen.
    private const int MostPortsInMatrix = 10;

    public static string Of(PlanResult plan)
    {
        List<string> paragraphs =
        [
            $"{plan.Scenario}: {plan.Method} ({Show.Size(plan)})",
            Money(plan.Earnings, plan.Currency),
            $"{Sentences.Verdict(plan)}\n{Volumes(plan)}",
        ];
        if (plan.HasTypes)
        {
            paragraphs.Add(Layout.Aligned(Overviews.Types(plan)));
        }

        if (plan.Decisions.Count > 0)
        {
            paragraphs.Add(Layout.Aligned(Overviews.Decisions(plan)));
        }

        var fitsMatrix = plan.Ports.Count <= MostPortsInMatrix && !plan.HasTypes && !plan.HasSeasons;
        paragraphs.Add(fitsMatrix ? PriceMatrix(plan) : TopLanes(plan));
        if (plan.PortsWithLevels.Any())
        {
            paragraphs.Add(Levels(plan));
        }

        return Layout.Paragraphs(paragraphs);
    }

    public static string Of(SimulationResult simulation) =>
        Layout.Paragraphs(
            $"{simulation.Scenario} ({Show.Size(simulation.Size)})",
            Layout.Aligned(Overviews.Methods(simulation)),
            $"{Sentences.Draws(simulation)}\nHindsight knows all demand in advance, at the same prices."
        );

    public static string Of(StudyResult study) =>
        Layout.Paragraphs($"{study.Name}: {Sentences.Finished(study)}", Layout.Aligned(Overviews.Methods(study)));

    private static string Money(Earnings earnings, string? currency)
    {
        string[] Row(string name, double amount) => [name, Show.Amount(amount, beside: earnings.Revenue)];
        var parts = Overviews.Money(earnings).Select(line => Row("  " + line.Name, line.Amount));
        return Layout.Aligned(new TextTable(Row(Show.ProfitIn(currency), earnings.Profit), [.. parts]));
    }

    private static string Volumes(PlanResult plan)
    {
        var rented = Show.Containers(plan.Rented);
        var served = Show.Percent(plan.ServiceLevel);
        var moved = Show.Containers(plan.Repositioned);
        return $"It rents {rented} containers ({served} of the demand at its prices) and moves {moved} empties.";
    }

    private static string PriceMatrix(PlanResult plan)
    {
        var prices = plan.Prices.ToDictionary(price => price.Lane);
        TextColumn<PortResult> PricesTo(PortName destination) =>
            new(destination.Code, origin => Show.Price(prices.GetValueOrDefault(new(origin.Name, destination))?.Price));

        var origins = new TextColumn<PortResult>("prices, from \\ to", origin => origin.Name.Code);
        return Layout.Aligned(TextTable.Of(plan.Ports, [origins, .. plan.Ports.Select(port => PricesTo(port.Name))]));
    }

    private static string TopLanes(PlanResult plan) =>
        Layout.FirstRows(
            TextTable.Of(
                plan.PricesByRevenue,
                new("top lanes", price => Show.Spaced($"{price.Lane.Origin.Code}>{price.Lane.Destination.Code}", price.Type, price.Season)),
                new("price", price => Show.Price(price.Price)),
                Overviews.ReferencePrice(plan),
                new("rented", price => Show.Containers(price.Rented))
            )
        );

    private static string Levels(PlanResult plan)
    {
        List<TextColumn<PortResult>> columns = [new("levels", port => Show.Spaced(port.Name.Code, port.Type))];
        if (plan.Ports.Any(port => port.ReorderPoint is not null))
        {
            columns.Add(new("reorder point s", port => Show.Containers(port.ReorderPoint)));
        }

        columns.Add(new("order up to S", port => Show.Containers(port.OrderUpTo)));
        return Layout.FirstRows(TextTable.Of(plan.PortsWithLevels, [.. columns]));
    }
}
