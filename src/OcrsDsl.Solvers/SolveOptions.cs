using OcrsDsl.Solvers;

namespace OcrsDsl;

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

    /// <summary>Whether to take any of the best plans, which saves a little work where nobody will act on the first period.</summary>
    internal bool IgnoresTies { get; init; }

    /// <summary>Where the first linear program of a like model ended, or null to start from cold.</summary>
    internal Basis? Start { get; init; }

    /// <summary>Whether to hand even a network to the general solver, so that the two can be compared.</summary>
    internal bool IgnoresNetworks { get; init; }
}
