using OcrsDsl.Models;
using OcrsDsl.Scenarios;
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

        // The paper averages its test draws, which lets a little of each one's demand into the state that all start from.
        var followsPaper = experiment.WarmUp == WarmUp.Published;
        Func<Network, int, int, Network> drawn = followsPaper ? Draws.Test : Draws.Training;
        var draws = followsPaper ? experiment.TestDraws : experiment.TrainingDraws;

        var priced = new Training(cold, experiment, options, jobs).Of(Optimal.Formulation).Network;
        Model ModelOf(int draw) => Optimal.Build(drawn(priced, experiment.Seed, draw));
        List<SteadyState[]> StatesOf(int draw) => Extremes(ModelOf(draw), options).ConvertAll(StateOfEachLayer);

        var plans = Parallelism.Map(draws, jobs, StatesOf, options.Cancellation).SelectMany(pair => pair).ToList();
        if (plans.Count == 0)
        {
            throw PlanningFaults.NoWarmUpPlan(Solving.Explain(ModelOf(0), options));
        }

        var states = cold.Layers.Select((layer, i) => (layer, SteadyState.Mean(plans.ConvertAll(plan => plan[i])))).ToDictionary();
        return cold.WithEachLayer(layer => From(layer, states[layer], experiment.WarmUp));
    }

    /// <summary>A layer's scenario, opening in a steady state.</summary>
    public static Scenario From(Network cold, SteadyState state, WarmUp warmUp)
    {
        var arrivals = cold.Ports.SelectMany(state.ArrivalsAt).ToList();
        var warmFleet = state.Stock.Sum() + arrivals.Sum(arrival => arrival.Containers);

        // What arrives after the horizon was in no cold plan, and must not become stock.
        var late = cold.Scenario.InTransit.Where(arrival => arrival.Period > cold.Periods.Count).ToList();
        var trueFleet = Math.Max(0, cold.Fleet - late.Sum(arrival => arrival.Containers));
        var scale = warmUp == WarmUp.FleetConserving && warmFleet > 0 ? trueFleet / warmFleet : 1;

        var ports = cold.Ports.Select(port => port.Data with { Stock = scale * state.Stock[port.Index] });
        var underWay = arrivals.Select(arrival => arrival with { Containers = scale * arrival.Containers });
        return cold.Scenario with { Ports = [.. ports], InTransit = [.. underWay, .. late] };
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

    private static SteadyState[] StateOfEachLayer(Plan plan) => [.. plan.Layers.Select(SteadyState.Of)];

    // Of the best plans, one whose empties have the least total weight.
    private static Plan? BestWithLeast(Model model, Func<Period, double> weightOfEmpty, SolveOptions options)
    {
        var weights =
            from layer in new Trial(model).Layers
            let flows = layer.FlowsPart
            from lane in layer.Network.Lanes
            from t in layer.Network.Periods
            let empties = (Variable.Decision)flows.Repositioned(lane, t)
            select (empties.Column, weightOfEmpty(t));

        var best = TieBreak.Solve(model, weights, options);
        return best?.Values is { } values ? new Plan(model, values, best.Bound, options.Gap) : null;
    }
}
