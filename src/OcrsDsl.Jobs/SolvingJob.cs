namespace OcrsDsl.Jobs;

/// <summary>A job that solves scenarios. A setting that is null takes the library's default.</summary>
public abstract record SolvingJob : Job
{
    /// <summary>The formulation.</summary>
    public string? Model { get; init; }

    /// <summary>The gap to prove.</summary>
    public double? Gap { get; init; }

    /// <summary>The time limit.</summary>
    public double? Seconds { get; init; }

    /// <summary>The work allowed, as a multiple of the default.</summary>
    public double? Effort { get; init; }

    /// <summary>The solver.</summary>
    public SolverKind Solver { get; init; }

    /// <summary>Whether to print the whole result as JSON.</summary>
    public bool AsJson { get; init; }

    /// <summary>The options of a solve that may take this share of the time limit.</summary>
    private protected SolveOptions OptionsOn(Terminal terminal, double shareOfTime = 1)
    {
        var usual = terminal.WatchedSolve();
        return usual with
        {
            Gap = Gap ?? usual.Gap,
            Effort = Effort,
            TimeLimit = Seconds is { } seconds ? TimeSpan.FromSeconds(shareOfTime * seconds) : null,
            Solver = Solver,
        };
    }
}
