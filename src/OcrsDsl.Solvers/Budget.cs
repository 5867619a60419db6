using System.Diagnostics;

namespace OcrsDsl.Solvers;

/// <summary>What a solve may still spend, in time and in <see cref="Work"/>.</summary>
internal sealed class Budget(SolveOptions options, int columns)
{
    // With less than this share of the time limit left, a search that has no plan yet should make one.
    private const double LateShareLeft = 0.75;

    // A plan that is all but made when the time runs out may take this much longer.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly double workAllowed = EffortOf(options) * Work.Default(columns);

    public SolverKind Solver => options.Solver;

    public bool LooksForNetworks => !options.IgnoresNetworks;

    public Basis? Start => options.Start;

    public CancellationToken Cancellation => options.Cancellation;

    public double Spent { get; private set; }

    public double WorkLeft => workAllowed - Spent;

    public double SecondsLeft => TimeLeft?.TotalSeconds ?? double.PositiveInfinity;

    /// <summary>Whether to stop at once, even inside a linear program.</summary>
    public bool IsInterrupted => options.Cancellation.IsCancellationRequested || SecondsLeft <= 0;

    /// <summary>Whether to stop at the next step.</summary>
    public bool IsSpent => WorkLeft <= 0 || IsInterrupted;

    /// <summary>Whether a good part of the time limit has gone.</summary>
    public bool IsLate => options.TimeLimit is { } time && SecondsLeft < LateShareLeft * time.TotalSeconds;

    private TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(started);

    /// <summary>A share of the work that is left, or of what the time that is left should allow.</summary>
    public double Share(double share) => share * Math.Min(WorkLeft, Work.PerSecond * SecondsLeft);

    /// <summary>A budget for a share of the work and the time that are left. The caller is to spend what it spends.</summary>
    public Budget Part(double share)
    {
        var effort = share * Math.Max(0, WorkLeft) / Work.Default(columns);
        var seconds = share * Math.Max(0, SecondsLeft);
        TimeSpan? timeLimit = options.TimeLimit is null ? null : TimeSpan.FromSeconds(seconds);
        return new(options with { Effort = effort, TimeLimit = timeLimit }, columns);
    }

    /// <summary>A budget for finishing a plan, with a moment more than this one has. It is charged to no one.</summary>
    public Budget WithGrace() =>
        new(
            IsInterrupted ? new SolveOptions { Solver = Solver, TimeLimit = Grace } : options with { TimeLimit = TimeLeft + Grace },
            columns
        );

    /// <summary>A budget with the same time left, and all its work again.</summary>
    public Budget Renewed() => new(options with { TimeLimit = TimeLeft }, columns);

    /// <summary>A budget with the same time left, and this much work. It is charged to no one.</summary>
    public Budget Allowing(double work) => new(options with { Effort = work / Work.Default(columns), TimeLimit = TimeLeft }, columns);

    public void Spend(double work) => Spent += work;

    private static double EffortOf(SolveOptions options)
    {
        if (options.Effort is { } effort)
        {
            return effort;
        }

        return options.TimeLimit is null ? 1 : double.PositiveInfinity;
    }
}
