using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>
/// Plans the whole horizon again each period from the declared model, with the past held, today's demand known
/// and mean demand after it, and carries out today's part. So every rule of the scenario binds it.
/// </summary>
internal sealed class Rolling(Network network, Replanner replanner) : IOperator
{
    private readonly List<double[]> seenSoFar = [];
    private readonly Dictionary<(string, int), double> decided = [];

    public Decision? Decide(Observation seen)
    {
        seenSoFar.Add(seen.AtZero);

        // Demand that a rule obliges it to serve may be more than the forecast allows for, and may yet not come.
        if ((Replan(forecast: 1) ?? Replan(forecast: 0.75) ?? Replan(forecast: 0.5) ?? Replan(forecast: 0)) is not { } plan)
        {
            return null;
        }

        var labels = plan.Model.Columns.Labels;
        for (var column = 0; column < labels.Count; column++)
        {
            if (labels[column] is { Family.IsHelper: false } label && label.Period == seen.Period.Number)
            {
                decided[label.Identity] = plan.Values[column];
            }
        }

        var flows = plan.FlowsPart;
        double[] Today(Func<Lane, Period, Variable> variable) =>
            [.. plan.Network.Lanes.Select(lane => Math.Max(0, plan.ValueOf(variable(lane, seen.Period))))];
        return new(Today(flows.Rented), Today(flows.Repositioned));
    }

    private Trial? Replan(double forecast)
    {
        var model = Optimal.Build(
            network.WithSeries(lane =>
                [.. network.Periods.Select((_, t) => t < seenSoFar.Count ? seenSoFar[t][lane.Index] : forecast * lane.Data.Mean)]
            )
        );
        double?[] held =
        [
            .. model.Columns.Labels.Select(label =>
                label.Period < seenSoFar.Count && decided.TryGetValue(label.Identity, out var value) ? value : (double?)null
            ),
        ];
        if (replanner.Solve(model, held) is not { } values)
        {
            return null;
        }

        var plan = new Trial(model);
        values.CopyTo(plan.Values, 0);
        return plan;
    }
}
