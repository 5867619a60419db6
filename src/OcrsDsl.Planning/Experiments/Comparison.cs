using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Trains on drawn demand, then measures methods on draws that training never saw.</summary>
internal sealed class Comparison
{
    public const string Hindsight = "optimal";

    public static readonly string[] OperatingMethods = ["planned-flow", "reorder", "rolling"];

    private readonly Experiment experiment;
    private readonly SolveOptions options;
    private readonly int jobs;

    public Comparison(Network network, Experiment experiment, int jobs, CancellationToken cancellation)
    {
        if (
            network.Lanes.FirstOrDefault(lane => lane is { HasDemand: true, GivenPrice: null, Data: { Mean: 0, Stddev: 0 } }) is
            { } untrainable
        )
        {
            throw new ModelException(
                $"The lane {untrainable} has a series but no mean, so training cannot price it. Add it to 'demand.mean', or give 'prices'."
            );
        }

        (this.experiment, this.jobs) = (experiment, jobs);
        options = new()
        {
            Gap = experiment.Gap,
            Effort = experiment.Effort,
            Cancellation = cancellation,
        };
        Training = new(WarmStart.Of(network, experiment, options, jobs), experiment, options, jobs);
        Priced = Training.Of(Optimal.Formulation).Network;
    }

    public Training Training { get; }

    /// <summary>The network in its opening state at the trained prices.</summary>
    public Network Priced { get; }

    /// <summary>The formulation whose training a method rests on.</summary>
    public static Formulation TrainedOn(string method) =>
        method switch
        {
            "planned-flow" or "rolling" => Optimal.Formulation,
            "reorder" => Continuous.Formulation,
            _ => Catalogue.Formulation(method),
        };

    /// <summary>The runs of hindsight and of each method, one for each test draw.</summary>
    public Dictionary<string, Run[]> Test(Action? onRun = null) =>
        experiment
            .Methods.Prepend(Hindsight)
            .Distinct()
            .ToDictionary(
                method => method,
                method =>
                {
                    var learnt = Training.TryOf(TrainedOn(method));
                    return Parallelism.Map(experiment.TestDraws, jobs, RunOf, options.Cancellation);

                    Run RunOf(int draw)
                    {
                        var run = learnt is null
                            ? Run.Of(null, Training.IsInfeasible(TrainedOn(method)))
                            : Test(method, learnt, Draws.Test(learnt.Network, experiment.Seed, draw));
                        onRun?.Invoke();
                        return run;
                    }
                }
            );

    /// <summary>Runs a method once against a network's own series.</summary>
    public Plan Replay(string method, Network known)
    {
        var actual = Optimal.Build(
            Priced.With(
                Priced.Scenario with
                {
                    HasSeries = true,
                    Lanes = [.. Priced.Lanes.Zip(known.Lanes, (lane, real) => lane.Data with { Series = real.Data.Series })],
                }
            )
        );
        return Operate(method, Training.Of(TrainedOn(method)), actual, actual.Solve(options).Bound)
            ?? throw new NoPlanException(
                $"The {method} method reached a period in which no decision meets the scenario's rules, though hindsight has a plan.",
                isInfeasible: true
            );
    }

    private Run Test(string method, Learnt learnt, Network drawn) =>
        OperatingMethods.Contains(method)
            ? Run.Of(Operate(method, learnt, Optimal.Build(drawn), double.PositiveInfinity), isInfeasible: true)
            : Run.Of(Solving.TrySolve(TrainedOn(method).Build(drawn), options, out var isInfeasible), isInfeasible);

    private Plan? Operate(string method, Learnt learnt, Model actual, double bound)
    {
        using var replanner = new Replanner(options);
        IOperator running = method switch
        {
            "planned-flow" => new PlannedFlow(learnt.Network, learnt.Rented, learnt.Repositioned),
            "reorder" => new Reorder(learnt.Network, learnt.Rented, SupplyOrder(learnt)),
            _ => new Rolling(learnt.Network, replanner),
        };
        return Simulator.Run(running, method, actual, bound, options);
    }

    private static List<int> SupplyOrder(Learnt learnt) =>
        learnt.Network.Scenario.SupplyOrder is { Count: > 0 } given
            ? [.. given.Select(lane => learnt.Network.Lane(lane.Origin, lane.Destination).Index)]
            :
            [
                .. learnt
                    .Network.Lanes.Select(lane => lane.Index)
                    .Where(lane => learnt.Repositioned[lane] > 0)
                    .OrderByDescending(lane => learnt.Repositioned[lane]),
            ];
}
