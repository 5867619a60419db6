using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Trains on drawn demand, then measures methods on draws that training never saw.</summary>
internal sealed class Comparison
{
    private readonly Experiment experiment;
    private readonly SolveOptions options;
    private readonly int jobs;

    public Comparison(Network network, Experiment experiment, int jobs, CancellationToken cancellation)
    {
        RequireMeans(network);
        this.experiment = experiment;
        this.jobs = jobs;
        options = new SolveOptions
        {
            Gap = experiment.Gap,
            Effort = experiment.Effort,
            Cancellation = cancellation,
        };

        var warm = WarmStart.Of(network, experiment, options, jobs);
        Training = new Training(warm, experiment, options, jobs);
        Priced = Training.Of(Optimal.Formulation).Network;
    }

    public Training Training { get; }

    /// <summary>The network in its opening state at the trained prices.</summary>
    public Network Priced { get; }

    /// <summary>The runs of hindsight and of each method, one for each test draw.</summary>
    public Dictionary<string, Run[]> Test(Action? onRun = null)
    {
        var methods = experiment.Methods.Prepend(Methods.Hindsight).Distinct();
        return methods.ToDictionary(method => method, method => Test(method, onRun));
    }

    /// <summary>Runs a method once against a network's own series.</summary>
    public Plan Replay(string method, Network known)
    {
        var lanes = Priced.Lanes.Zip(known.Lanes, (lane, real) => lane.Data with { Series = real.Data.Series });
        var actual = Optimal.Build(Priced.With(Priced.Scenario with { HasSeries = true, Lanes = [.. lanes] }));
        var learnt = Training.Of(Methods.TrainedOn(method));
        var hindsight = actual.Solve(options);
        return Operate(method, learnt, actual, hindsight.Bound) ?? throw PlanningFaults.MethodIsStuck(method);
    }

    private static void RequireMeans(Network network)
    {
        var untrainable = network.Lanes.FirstOrDefault(lane => lane is { HasDemand: true, GivenPrice: null, Data: { Mean: 0, Stddev: 0 } });
        if (untrainable is not null)
        {
            throw PlanningFaults.LaneCannotBeTrained(untrainable);
        }
    }

    private Run[] Test(string method, Action? onRun)
    {
        var formulation = Methods.TrainedOn(method);
        var learnt = Training.TryOf(formulation);

        Run RunOf(int draw)
        {
            var run = learnt is null ? Run.Of(null, Training.IsInfeasible(formulation)) : Test(method, learnt, draw);
            onRun?.Invoke();
            return run;
        }

        return Parallelism.Map(experiment.TestDraws, jobs, RunOf, options.Cancellation);
    }

    private Run Test(string method, Learnt learnt, int draw)
    {
        var drawn = Draws.Test(learnt.Network, experiment.Seed, draw);
        if (Methods.Operating.Contains(method))
        {
            var operated = Operate(method, learnt, Optimal.Build(drawn), bound: double.PositiveInfinity);
            return Run.Of(operated, isInfeasible: true);
        }

        var plan = Solving.TrySolve(Methods.TrainedOn(method).Build(drawn), options, out var isInfeasible);
        return Run.Of(plan, isInfeasible);
    }

    private Plan? Operate(string method, Learnt learnt, Model actual, double bound)
    {
        using var replanner = new Replanner(options);
        IOperator running = method switch
        {
            Methods.PlannedFlow => new PlannedFlow(learnt.Network, learnt.Rented, learnt.Repositioned),
            Methods.Reorder => new Reorder(learnt.Network, learnt.Rented, learnt.SupplyOrder()),
            _ => new Rolling(learnt.Network, replanner),
        };
        return Simulator.Run(running, method, actual, bound, options);
    }
}
