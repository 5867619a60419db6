namespace OcrsDsl.Planning;

/// <summary>What was learnt for one formulation, averaged over the training draws.</summary>
/// <param name="Network">The network with the averaged prices, and levels if the formulation has any. It has no series.</param>
/// <param name="Rented">Mean rentals per period, by lane.</param>
/// <param name="Repositioned">Mean empties per period, by lane.</param>
internal sealed record Learnt(Network Network, double[] Rented, double[] Repositioned);

/// <summary>Learns prices and levels from plans for drawn demand, each when it is first asked for.</summary>
internal sealed class Training(Network network, Experiment experiment, SolveOptions options, int jobs)
{
    private readonly Dictionary<Formulation, Learnt?> learnt = [];
    private readonly Dictionary<Formulation, NoPlanException> failures = [];
    private readonly HashSet<Formulation> infeasible = [];

    /// <summary>For each formulation, the training draws that gave no plan and so are not in its averages.</summary>
    public Dictionary<string, int> Failed { get; } = [];

    /// <summary>What was learnt. Throws if no training draw has a plan.</summary>
    public Learnt Of(Formulation formulation) => TryOf(formulation) ?? throw failures[formulation];

    /// <summary>Whether every training draw was proved to have no plan.</summary>
    public bool IsInfeasible(Formulation formulation) => infeasible.Contains(formulation);

    public Learnt? TryOf(Formulation formulation)
    {
        if (learnt.TryGetValue(formulation, out var known))
        {
            return known;
        }

        var start = formulation.PricesFrom is { } source ? Of(source).Network : network;
        Model ModelOf(int draw) => formulation.Build(Draws.Training(start, experiment.Seed, draw));
        var draws = Parallelism.Map(
            experiment.TrainingDraws,
            jobs,
            draw =>
                (
                    Sample: Solving.TrySolve(ModelOf(draw), options, out var isInfeasible) is { } plan ? new Sample(plan) : null,
                    isInfeasible
                ),
            options.Cancellation
        );
        var plans = draws.Select(draw => draw.Sample).OfType<Sample>().ToList();
        if (draws.All(draw => draw.isInfeasible))
        {
            infeasible.Add(formulation);
        }

        if (plans.Count < experiment.TrainingDraws)
        {
            Failed[formulation.Name] = experiment.TrainingDraws - plans.Count;
        }

        if (plans.Count == 0)
        {
            failures[formulation] = Solving.Explain(ModelOf(0), options, "No training draw has a plan. ");
            return learnt[formulation] = null;
        }

        var trained = start.WithPrices(lane => lane.GivenPrice ?? plans.Average(plan => plan.Prices[lane.Index])).WithoutSeries();
        if (plans[0].Levels.Count > 0)
        {
            trained = trained.WithLevels([
                .. trained.Ports.Select(port => new Level(
                    port,
                    port.ReorderPoint ?? plans.Average(plan => plan.Levels[port.Index].ReorderPoint),
                    port.OrderUpTo ?? plans.Average(plan => plan.Levels[port.Index].OrderUpTo)
                )),
            ]);
        }

        return learnt[formulation] = new(
            trained,
            Sample.PerPeriod(plans, plan => plan.Rented),
            Sample.PerPeriod(plans, plan => plan.Repositioned)
        );
    }
}
