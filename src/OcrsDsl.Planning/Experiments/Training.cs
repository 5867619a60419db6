namespace OcrsDsl.Planning;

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
        if (!learnt.TryGetValue(formulation, out var known))
        {
            known = Train(formulation);
            learnt[formulation] = known;
        }

        return known;
    }

    private static Learnt Average(Network start, List<Sample> plans)
    {
        double PriceOn(Lane lane) => lane.GivenPrice ?? plans.Average(plan => plan.Prices[lane.Index]);

        Level LevelAt(Port port) =>
            new(
                port,
                port.ReorderPoint ?? plans.Average(plan => plan.Levels[port.Index].ReorderPoint),
                port.OrderUpTo ?? plans.Average(plan => plan.Levels[port.Index].OrderUpTo)
            );

        var trained = start.WithPrices(PriceOn).WithoutSeries();
        if (plans[0].Levels.Count > 0)
        {
            trained = trained.WithLevels([.. trained.Ports.Select(LevelAt)]);
        }

        return new(trained, Sample.PerPeriod(plans, plan => plan.Rented), Sample.PerPeriod(plans, plan => plan.Repositioned));
    }

    private Learnt? Train(Formulation formulation)
    {
        var start = formulation.PricesFrom is { } source ? Of(source).Network : network;
        Model ModelOf(int draw) => formulation.Build(Draws.Training(start, experiment.Seed, draw));

        var attempts = Parallelism.Map(experiment.TrainingDraws, jobs, draw => Solve(ModelOf(draw)), options.Cancellation);
        var plans = attempts.Select(attempt => attempt.Sample).OfType<Sample>().ToList();
        if (attempts.All(attempt => attempt.IsInfeasible))
        {
            infeasible.Add(formulation);
        }

        if (plans.Count < experiment.TrainingDraws)
        {
            Failed[formulation.Name] = experiment.TrainingDraws - plans.Count;
        }

        if (plans.Count == 0)
        {
            failures[formulation] = PlanningFaults.NoTrainingPlan(Solving.Explain(ModelOf(0), options));
            return null;
        }

        return Average(start, plans);
    }

    private Attempt Solve(Model model)
    {
        var plan = Solving.TrySolve(model, options, out var isInfeasible);
        return new(plan is null ? null : new Sample(plan), isInfeasible);
    }

    private sealed record Attempt(Sample? Sample, bool IsInfeasible);
}
