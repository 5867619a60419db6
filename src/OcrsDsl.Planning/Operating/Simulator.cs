using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Runs a method through one course of demand, and keeps its accounts with the declared model.</summary>
internal static class Simulator
{
    /// <summary>The plan that the method ends up with, or null if it met a period with no feasible decision.</summary>
    /// <param name="method">The method.</param>
    /// <param name="name">What to call it.</param>
    /// <param name="actual">The optimal model at the method's prices, with the demand that comes.</param>
    /// <param name="bound">What hindsight could earn at most.</param>
    /// <param name="options">The gap within which the plan counts as optimal.</param>
    public static Plan? Run(IOperator method, string name, Model actual, double bound, SolveOptions options)
    {
        var (network, record, yard) = (actual.Network, new Trial(actual), new Yard(actual.Network));
        var (flows, held) = (record.FlowsPart, new double?[actual.Columns.Count]);
        void Hold(Variable variable, double value)
        {
            if (variable is Variable.Decision free)
            {
                held[free.Column] = value;
            }
        }

        foreach (var port in network.Ports)
        {
            Hold(flows.OpeningStock(port), port.Stock);
        }

        foreach (var t in network.Periods)
        {
            var decision = method.Decide(
                new(
                    t,
                    [.. network.Lanes.Select(lane => lane.Demand(t))],
                    [.. network.Lanes.Select(lane => lane.HasDemand ? record.WantedOn(lane, t) : 0)]
                )
            );
            options.Cancellation.ThrowIfCancellationRequested();
            if (decision is null)
            {
                return null;
            }

            yard.Open(t);
            foreach (var lane in network.Lanes)
            {
                yard.Rent(lane, decision.Rented[lane.Index]);
                yard.Reposition(lane, decision.Repositioned[lane.Index]);
                Hold(flows.Rented(lane, t), decision.Rented[lane.Index]);
                Hold(flows.Repositioned(lane, t), decision.Repositioned[lane.Index]);
            }

            foreach (var port in network.Ports)
            {
                Hold(flows.Stock(port, t), Math.Max(0, yard.Stock[port.Index]));
            }
        }

        // A rule's own variables take the best values that the flows leave them.
        using var replanner = new Replanner(options);
        var hasOwnVariables = actual.Columns.Labels.Where((label, column) => !label.Family.IsHelper && held[column] is null).Any();
        return new(
            actual,
            (hasOwnVariables ? replanner.Solve(actual, held) : null) ?? Array.ConvertAll(held, value => value ?? 0),
            bound,
            options.Gap,
            name
        );
    }
}
