namespace OcrsDsl;

/// <summary>The solvers that ship with OR-Tools.</summary>
public enum SolverKind
{
    /// <summary>HiGHS for linear and whole-number programs. The default.</summary>
    Highs,

    /// <summary>GLOP for linear programs, and SCIP for whole numbers.</summary>
    Glop,

    /// <summary>CLP for linear programs, and SCIP for whole numbers.</summary>
    Clp,

    /// <summary>SCIP on the whole model, with no decomposition or pattern search.</summary>
    Scip,
}

/// <summary>How far a search has come.</summary>
/// <param name="Profit">The best plan's profit, or null before there is a plan.</param>
/// <param name="Bound">A proved upper limit on profit, which may still be infinite.</param>
public readonly record struct SolveProgress(double? Profit, double Bound)
{
    /// <summary>(bound - profit) / max(1, |bound|), or null while either is unknown.</summary>
    public double? Gap => double.IsFinite(Bound) ? (Bound - Profit) / Math.Max(1, Math.Abs(Bound)) : null;
}

/// <summary>When a solve stops, and what does the work.</summary>
public sealed record SolveOptions
{
    /// <summary>The gap to prove, as a fraction of the bound.</summary>
    public double Gap { get; init; } = 0.001;

    /// <summary>
    /// The work allowed, as a multiple of the default. Work is counted in solver steps, so the same input gives
    /// the same plan on every run. Null means 1, or no limit if there is a <see cref="TimeLimit"/>.
    /// </summary>
    public double? Effort { get; init; }

    /// <summary>The time after which the best plan so far is returned.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The solver.</summary>
    public SolverKind Solver { get; init; }

    /// <summary>Stops the search, which then returns the best plan so far.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Called on the solving thread whenever the plan or the bound improves.</summary>
    public Action<SolveProgress>? Progress { get; init; }
}
