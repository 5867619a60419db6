namespace OcrsDsl.Solvers;

/// <summary>What a general search found, and the limit on profit that it proved.</summary>
internal sealed record SearchResult(double[]? Values, double Bound)
{
    public static SearchResult Infeasible { get; } = new(Values: null, double.NegativeInfinity);

    public static SearchResult Undecided { get; } = new(Values: null, double.PositiveInfinity);

    /// <summary>Whether the solver saw profit grow without end, which it does if the model has any plan at all.</summary>
    public bool MayBeUnbounded { get; init; }

    public bool IsInfeasible => double.IsNegativeInfinity(Bound);
}
