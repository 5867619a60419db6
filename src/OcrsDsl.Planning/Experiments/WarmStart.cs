using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Finds the opening state of a business that has been running, from plans that started cold.</summary>
internal static class WarmStart
{
    public static Network Of(Network cold, Experiment experiment, SolveOptions options, int jobs)
    {
        if (experiment.WarmUp == WarmUp.None)
        {
            return cold;
        }

        var priced = new Training(cold, experiment, options, jobs).Of(Optimal.Formulation).Network;
        Model ModelOf(int draw) => Optimal.Build(Draws.Test(priced, experiment.Seed, draw));
        var plans = Parallelism
            .Map(
                experiment.TestDraws,
                jobs,
                draw => Extremes(ModelOf(draw), options).ConvertAll(plan => new Sample(plan)),
                options.Cancellation
            )
            .SelectMany(pair => pair)
            .ToList();
        return plans.Count == 0
            ? throw Solving.Explain(ModelOf(0), options, "No warm-up draw has a plan. ")
            : From(
                cold,
                Sample.PerPeriod(plans, plan => plan.Stock),
                Sample.PerPeriod(plans, plan => plan.Rented),
                Sample.PerPeriod(plans, plan => plan.Repositioned),
                experiment.WarmUp
            );
    }

    /// <summary>Mean stock, and each lane's mean flows as if they had left in every earlier period.</summary>
    public static Network From(Network cold, double[] stock, double[] rented, double[] repositioned, WarmUp warmUp)
    {
        var arrivals = (
            from port in cold.Ports
            from period in Enumerable.Range(1, port.Inbound.Select(lane => lane.RentalTime).DefaultIfEmpty().Max())
            let containers = port.Inbound.Sum(lane =>
                (period <= lane.RentalTime ? rented[lane.Index] : 0) + (period <= lane.SailingTime ? repositioned[lane.Index] : 0)
            )
            where containers > 0
            select new Arrival(port.Code, period, containers)
        ).ToList();
        var fleet = stock.Sum() + arrivals.Sum(arrival => arrival.Containers);

        // What arrives after the horizon was in no cold plan, and must not become stock.
        var late = cold.Scenario.InTransit.Where(arrival => arrival.Period > cold.Periods.Count).ToList();
        var scale =
            warmUp == WarmUp.FleetConserving && fleet > 0 ? Math.Max(0, cold.Fleet - late.Sum(arrival => arrival.Containers)) / fleet : 1;
        return cold.With(
            cold.Scenario with
            {
                Ports = [.. cold.Ports.Select(port => port.Data with { Stock = scale * stock[port.Index] })],
                InTransit = [.. arrivals.Select(arrival => arrival with { Containers = scale * arrival.Containers }), .. late],
            }
        );
    }

    /// <summary>
    /// Two best plans, in which empties leave as early and as late as they can; none if there is no plan. An empty earns
    /// the same whichever port it waits at, so with a single plan the solver would decide where the opening stock lies.
    /// </summary>
    public static List<Plan> Extremes(Model model, SolveOptions options)
    {
        var (flows, periods) = (new Trial(model).FlowsPart, model.Network.Periods);
        Plan? Least(Func<Period, double> weight) =>
            TieBreak.Solve(
                model,
                model.Network.Lanes.SelectMany(lane =>
                    periods.Select(t => (((Variable.Decision)flows.Repositioned(lane, t)).Column, weight(t)))
                ),
                options
            )
                is { Values: { } values } best
                ? new(model, values, best.Bound, options.Gap)
                : null;

        // Both weights are positive, so that neither plan ships an empty for nothing.
        return Least(t => t.Number) is { } early && Least(t => periods.Count + 1 - t.Number) is { } late ? [early, late]
            : Solving.TrySolve(model, options, out _) is { } plan ? [plan, plan]
            : [];
    }
}
