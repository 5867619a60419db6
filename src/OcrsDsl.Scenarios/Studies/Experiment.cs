namespace OcrsDsl.Scenarios;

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
