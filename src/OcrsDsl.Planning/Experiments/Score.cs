namespace OcrsDsl.Planning;

/// <summary>A mean, with the half-width of its 95% confidence interval where there are two values or more.</summary>
internal readonly record struct Estimate(double Mean, double? Margin)
{
    // Student's t at 97.5% for 1 to 9 degrees of freedom, below which the expansion is too coarse.
    private static readonly double[] FewDegrees = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060, 2.2622];

    public static Estimate? Of(IReadOnlyCollection<double> sample) =>
        sample.Count == 0
            ? null
            : new(
                sample.Average(),
                sample.Count == 1 ? null : Student(sample.Count - 1) * Statistics.SampleStddev(sample) / Math.Sqrt(sample.Count)
            );

    // The Cornish-Fisher expansion about the normal quantile.
    private static double Student(double degrees) =>
        degrees <= FewDegrees.Length
            ? FewDegrees[(int)degrees - 1]
            : 1.959964 + ((2.372271 + ((2.822499 + ((2.555850 + (1.589534 / degrees)) / degrees)) / degrees)) / degrees);
}

/// <summary>One method's runs beside those of hindsight on the same draws. Means are over the runs that have a plan.</summary>
internal sealed record Score(string Method, IReadOnlyList<Run> Runs, IReadOnlyList<Run> Hindsight)
{
    public Estimate? Profit => Estimate.Of([.. Planned.Select(run => run.Profit)]);

    /// <summary>The share of hindsight's profit that the method loses, from the differences draw by draw.</summary>
    public Estimate? Loss =>
        Runs.Zip(Hindsight).Where(pair => pair.First.HasPlan && pair.Second.HasPlan).ToList() is { Count: > 0 } pairs
        && Math.Abs(pairs.Average(pair => pair.Second.Profit)) is > 0 and var best
            ? Estimate.Of([.. pairs.Select(pair => (pair.Second.Profit - pair.First.Profit) / best)])
            : null;

    /// <summary>The share of the demand at the prices that was served.</summary>
    public double? ServiceLevel => Mean(run => run.Wanted) is > 0 and var wanted ? Mean(run => run.Rented) / wanted : null;

    public double? MaxGap => Runs.Max(run => run.Gap);

    public int RuleBreakingRuns => Runs.Count(run => run.BrokenRules.Count > 0);

    public IEnumerable<string> BrokenRules => Runs.SelectMany(run => run.BrokenRules).Distinct();

    private IEnumerable<Run> Planned => Runs.Where(run => run.HasPlan);

    public int Count(string status) => Runs.Count(run => run.Status == status);

    public double? Mean(Func<Run, double> figure) => Planned.Average(run => (double?)figure(run));
}
