namespace OcrsDsl.Scenarios;

/// <summary>How a study finds its opening state.</summary>
internal enum WarmUp
{
    /// <summary>The scenario's own opening state.</summary>
    None,

    /// <summary>The average state of plans from the scenario's own, which enlarges the fleet.</summary>
    Published,

    /// <summary>The same average, scaled back to the true fleet.</summary>
    FleetConserving,
}

/// <summary>How each cell of a study trains and tests.</summary>
internal sealed record Experiment
{
    public static readonly string[] AllMethods = ["optimal", "periodic", "continuous", "planned-flow", "reorder", "rolling"];

    public int Seed { get; init; } = 1;

    public int TrainingDraws { get; init; } = 10;

    public int TestDraws { get; init; } = 30;

    public WarmUp WarmUp { get; init; } = WarmUp.FleetConserving;

    public IReadOnlyList<string> Methods { get; init; } = AllMethods;

    public double Gap { get; init; } = 0.001;

    /// <summary>The share of a single solve's default effort that each of a cell's many solves gets.</summary>
    public double Effort { get; init; } = 0.02;
}

/// <summary>One combination of axis values.</summary>
/// <param name="Labels">Its value on each axis.</param>
/// <param name="Scenario">The base scenario with those values in place.</param>
internal sealed record StudyCell(IReadOnlyList<string> Labels, Scenario Scenario);

/// <summary>A checked study file.</summary>
internal sealed record Study(
    string Name,
    IReadOnlyList<string> Axes,
    IReadOnlyList<StudyCell> Cells,
    Experiment Experiment,
    IReadOnlyList<Fault> Warnings
);
