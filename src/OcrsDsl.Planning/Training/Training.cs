using OcrsDsl.Models;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Learns prices and levels from plans for drawn demand, each when it is first asked for.</summary>
internal sealed class Training(Network network, Experiment experiment, SolveOptions options, int jobs)
{
    private readonly Dictionary<Formulation, Learnt?> learnt = [];
    private readonly Dictionary<Formulation, NoPlanException> failures = [];

    /// <summary>For each formulation, the training draws that gave no plan and so are not in its averages.</summary>
    public Dictionary<string, int> Failed { get; } = [];

    /// <summary>For each formulation whose plans were left far from their bounds, their mean gap.</summary>
    public Dictionary<string, double> WideGaps { get; } = [];

    /// <summary>What was learnt. Throws if no training draw has a plan.</summary>
    public Learnt Of(Formulation formulation) => TryOf(formulation) ?? throw failures[formulation];

    public Learnt? TryOf(Formulation formulation)
    {
        if (!learnt.TryGetValue(formulation, out var known))
        {
            known = Train(formulation);
            learnt[formulation] = known;
        }

        return known;
    }

    private static Network AtMeansOf(Network start, List<Sample[]> plans)
    {
        var samples = start.Layers.Select((layer, i) => (layer, plans.ConvertAll(plan => plan[i]))).ToDictionary();

        double PriceOn(Network layer, Lane lane, Season season) =>
            lane.GivenPriceIn(season) ?? samples[layer].Average(sample => sample.PriceOn(lane, season));

        Level LevelAt(Network layer, Port port) =>
            new(
                port,
                port.ReorderPoint ?? samples[layer].Average(sample => sample.Levels[port.Index].ReorderPoint),
                port.OrderUpTo ?? samples[layer].Average(sample => sample.Levels[port.Index].OrderUpTo)
            );

        var priced = start.WithPrices(PriceOn).WithoutSeries();
        if (plans[0][0].Levels.Count == 0)
        {
            return priced;
        }

        return priced.WithLevels([.. start.Layers.Select(layer => layer.Ports.Select(port => LevelAt(layer, port)).ToList())]);
    }

    private static LearntFlows MeanFlows(Network layer, List<Sample> samples) =>
        new(
            layer,
            LaneRates.Mean(samples.ConvertAll(sample => sample.Rented)),
            LaneRates.Mean(samples.ConvertAll(sample => sample.Repositioned))
        );

    // The switches of the (s,S) policy follow from any levels, so they are no reason to doubt a mean.
    private static bool RulesAskForWholeNumbers(Model model)
    {
        var wholeColumns = model.Columns.Labels.Where((_, column) => model.Columns.IsWhole[column]);
        return wholeColumns.Any(label => label.Family.Declaration != ContinuousReview.Declared.Reorder);
    }

    private Learnt? Train(Formulation formulation)
    {
        var start = formulation.PricesFrom is { } source ? Of(source).Network : network;
        Model ModelOf(int draw) => formulation.Build(Draws.Training(start, experiment.Seed, draw));

        var forDraws = Draws.OptionsFor(formulation, start, options);
        var attempts = Parallelism.Map(experiment.TrainingDraws, jobs, draw => Solve(ModelOf(draw), forDraws), options.Cancellation);
        var planned = attempts.OfType<Attempt>().ToList();
        if (planned.Count < experiment.TrainingDraws)
        {
            Failed[formulation.Name] = experiment.TrainingDraws - planned.Count;
        }

        if (planned.Count == 0)
        {
            failures[formulation] = PlanningFaults.NoTrainingPlan(Solving.Explain(ModelOf(0), options));
            return null;
        }

        NoteGaps(formulation, planned);
        var plans = planned.ConvertAll(attempt => attempt.Samples);
        var trained = AtMeansOf(start, plans);
        if (planned[0].HasWholeNumbers && RulesOut(formulation, trained))
        {
            var typical = Solve(formulation.Build(start.WithoutSeries()), options) ?? planned[0];
            trained = AtMeansOf(start, [typical.Samples]);
        }

        return new(trained, [.. trained.Layers.Select((layer, i) => MeanFlows(layer, plans.ConvertAll(plan => plan[i])))]);
    }

    // A mean of prices or levels that each keep a rule may itself break it, by lying between two rungs of a ladder.
    private bool RulesOut(Formulation formulation, Network trained) => Solving.TrySolve(formulation.Build(trained), options, out _) is null;

    private void NoteGaps(Formulation formulation, List<Attempt> planned)
    {
        var meanGap = planned.Average(attempt => Math.Min(1, attempt.Gap));
        if (meanGap > Math.Max(ScoreCautions.WideGap, options.Gap))
        {
            WideGaps[formulation.Name] = meanGap;
        }
    }

    private static Attempt? Solve(Model model, SolveOptions options)
    {
        var plan = Solving.TrySolve(model, options, out _);
        return plan is null ? null : new(Sample.Of(plan), plan.Gap, RulesAskForWholeNumbers(model));
    }

    private sealed record Attempt(Sample[] Samples, double Gap, bool HasWholeNumbers);
}
