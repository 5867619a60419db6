using OcrsDsl.Models;
using OcrsDsl.Scenarios;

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

    /// <summary>The trained prices.</summary>
    public List<TrainedPrice> Prices => [.. Training.Of(Optimal.Formulation).Layers.SelectMany(TrainedPrice.AllOf)];

    /// <summary>The trained levels of each policy that a method rests on.</summary>
    public List<TrainedLevel> Levels =>
        [
            .. from policy in experiment.Methods.Select(Methods.TrainedOn).Distinct()
            where policy != Optimal.Formulation
            from layer in Training.TryOf(policy)?.Network.Layers ?? []
            from level in TrainedLevel.AllOf(policy, layer)
            select level,
        ];

    /// <summary>The runs of hindsight and of each method, one for each test draw.</summary>
    public Dictionary<string, Run[]> Test(Action? onRun = null)
    {
        var methods = experiment.Methods.Prepend(Methods.Hindsight).Distinct();
        return methods.ToDictionary(method => method, method => Test(method, onRun));
    }

    /// <summary>Runs a method once against a network's own series.</summary>
    public Plan Replay(string method, Network known)
    {
        var learnt = Training.Of(Methods.TrainedOn(method));
        var hindsight = Optimal.Build(learnt.Network.WithSeriesOf(known)).Solve(options);
        return new Simulator(method, learnt, options).Replay(hindsight);
    }

    private static void RequireMeans(Network network)
    {
        var lanes = network.Layers.SelectMany(layer => layer.Lanes);
        var untrainable = lanes.FirstOrDefault(lane => lane is { HasDemand: true, Data: { HasPrice: false, Mean: 0, Stddev: 0 } });
        if (untrainable is not null)
        {
            throw PlanningFaults.LaneCannotBeTrained(untrainable);
        }
    }

    private Run[] Test(string method, Action? onRun)
    {
        var learnt = Training.TryOf(Methods.TrainedOn(method));
        var runOn = RunnerOf(method, learnt);

        Run RunOf(int draw)
        {
            var run = runOn(Draws.Test(learnt?.Network ?? Priced, experiment.Seed, draw));
            onRun?.Invoke();
            return run;
        }

        return Parallelism.Map(experiment.TestDraws, jobs, RunOf, options.Cancellation);
    }

    private Func<Network, Run> RunnerOf(string method, Learnt? learnt)
    {
        if (Methods.Operating.Contains(method))
        {
            return learnt is null ? _ => new Run(Run.Untrained) : new Simulator(method, learnt, options).Score;
        }

        var formulation = Methods.TrainedOn(method);
        if (learnt is null)
        {
            return drawn => SolveUntrained(formulation, drawn);
        }

        var forDraws = Draws.OptionsFor(formulation, learnt.Network, options);
        return drawn => Solve(formulation, drawn, forDraws);
    }

    private static Run Solve(Formulation formulation, Network drawn, SolveOptions options)
    {
        var plan = Solving.TrySolve(formulation.Build(drawn), options, out var isInfeasible);
        return Run.Of(plan, isInfeasible);
    }

    // With its levels left free, a draw that has no plan is proved to have none whatever training might have learnt.
    private Run SolveUntrained(Formulation formulation, Network drawn)
    {
        var run = Solve(formulation, drawn, options);
        return run.Status == Run.Infeasible ? run : new Run(Run.Untrained);
    }
}
