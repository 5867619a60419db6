namespace OcrsDsl.Solvers;

/// <summary>What planning again came to.</summary>
/// <param name="Values">The best values, or null if none were found.</param>
/// <param name="IsInfeasible">Whether it is proved that there are none.</param>
internal sealed record Replan(double[]? Values, bool IsInfeasible);
