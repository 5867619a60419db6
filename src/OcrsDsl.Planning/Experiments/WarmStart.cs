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
        List<Sample> SamplesOf(int draw) => Extremes(ModelOf(draw), options).ConvertAll(plan => new Sample(plan));

        var byDraw = Parallelism.Map(experiment.TestDraws, jobs, SamplesOf, options.Cancellation);
        var plans = byDraw.SelectMany(pair => pair).ToList();
        if (plans.Count == 0)
        {
            throw PlanningFaults.NoWarmUpPlan(Solving.Explain(ModelOf(0), options));
        }

        var stock = Sample.PerPeriod(plans, plan => plan.Stock);
        var rented = Sample.PerPeriod(plans, plan => plan.Rented);
        var repositioned = Sample.PerPeriod(plans, plan => plan.Repositioned);
        return From(cold, stock, rented, repositioned, experiment.WarmUp);
    }

    /// <summary>Mean stock, and each lane's mean flows as if they had left in every earlier period.</summary>
    public static Network From(Network cold, double[] stock, double[] rented, double[] repositioned, WarmUp warmUp)
    {
        var arrivals = cold.Ports.SelectMany(port => ArrivalsAt(port, rented, repositioned)).ToList();
        var warmFleet = stock.Sum() + arrivals.Sum(arrival => arrival.Containers);

        // What arrives after the horizon was in no cold plan, and must not become stock.
        var late = cold.Scenario.InTransit.Where(arrival => arrival.Period > cold.Periods.Count).ToList();
        var trueFleet = Math.Max(0, cold.Fleet - late.Sum(arrival => arrival.Containers));
        var scale = warmUp == WarmUp.FleetConserving && warmFleet > 0 ? trueFleet / warmFleet : 1;

        var ports = cold.Ports.Select(port => port.Data with { Stock = scale * stock[port.Index] });
        var underWay = arrivals.Select(arrival => arrival with { Containers = scale * arrival.Containers });
        return cold.With(cold.Scenario with { Ports = [.. ports], InTransit = [.. underWay, .. late] });
    }

    /// <summary>
    /// Two best plans, in which empties leave as early and as late as they can; none if there is no plan. An empty earns
    /// the same whichever port it waits at, so with a single plan the solver would decide where the opening stock lies.
    /// </summary>
    public static List<Plan> Extremes(Model model, SolveOptions options)
    {
        // Both weights are positive, so that neither plan ships an empty for nothing.
        var periods = model.Network.Periods.Count;
        var earliest = BestWithLeast(model, t => t.Number, options);
        var latest = earliest is null ? null : BestWithLeast(model, t => periods + 1 - t.Number, options);
        if (earliest is not null && latest is not null)
        {
            return [earliest, latest];
        }

        var only = Solving.TrySolve(model, options, out _);
        return only is null ? [] : [only, only];
    }

    private static IEnumerable<Arrival> ArrivalsAt(Port port, double[] rented, double[] repositioned)
    {
        double StillUnderWay(Lane lane, int period)
        {
            var rentals = period <= lane.RentalTime ? rented[lane.Index] : 0;
            var empties = period <= lane.SailingTime ? repositioned[lane.Index] : 0;
            return rentals + empties;
        }

        var longestRental = port.Inbound.Select(lane => lane.RentalTime).DefaultIfEmpty().Max();
        return Enumerable
            .Range(1, longestRental)
            .Select(period => new Arrival(port.Code, period, port.Inbound.Sum(lane => StillUnderWay(lane, period))))
            .Where(arrival => arrival.Containers > 0);
    }

    // Of the best plans, one whose empties have the least total weight.
    private static Plan? BestWithLeast(Model model, Func<Period, double> weightOfEmpty, SolveOptions options)
    {
        var flows = new Trial(model).FlowsPart;
        var weights =
            from lane in model.Network.Lanes
            from t in model.Network.Periods
            let empties = (Variable.Decision)flows.Repositioned(lane, t)
            select (empties.Column, weightOfEmpty(t));

        var best = TieBreak.Solve(model, weights, options);
        return best?.Values is { } values ? new Plan(model, values, best.Bound, options.Gap) : null;
    }
}
