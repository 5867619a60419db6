using System.Diagnostics;

namespace OcrsDsl.Solvers;

/// <summary>What a solve may still spend. Work is an estimate of microseconds, made from counts alone so that it repeats.</summary>
internal sealed class Budget(SolveOptions options, int columns)
{
    private const double SmallModelWork = 15e6;
    private const double WorkPerColumn = 500;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly double limit = (options.Effort ?? (options.TimeLimit is null ? 1 : double.PositiveInfinity)) * DefaultWork(columns);

    public SolverKind Solver => options.Solver;

    public CancellationToken Cancellation => options.Cancellation;

    public double Spent { get; private set; }

    public double WorkLeft => limit - Spent;

    public double SecondsLeft =>
        options.TimeLimit is { } time ? (time - Stopwatch.GetElapsedTime(started)).TotalSeconds : double.PositiveInfinity;

    /// <summary>Whether to stop at once, even inside a linear program.</summary>
    public bool IsInterrupted => options.Cancellation.IsCancellationRequested || SecondsLeft <= 0;

    /// <summary>Whether to stop at the next step.</summary>
    public bool IsSpent => WorkLeft <= 0 || IsInterrupted;

    /// <summary>Whether a quarter of the time limit has gone.</summary>
    public bool IsLate => SecondsLeft < 0.75 * options.TimeLimit?.TotalSeconds;

    /// <summary>A share of the work that is left, or of what the time that is left should allow.</summary>
    public double Share(double share) => share * Math.Min(WorkLeft, 1e6 * SecondsLeft);

    /// <summary>A budget for a share of the work and the time that are left. The caller is to spend what it spends.</summary>
    public Budget Part(double share) =>
        new(
            options with
            {
                Effort = share * Math.Max(0, WorkLeft) / DefaultWork(columns),
                TimeLimit = options.TimeLimit is null ? null : TimeSpan.FromSeconds(share * Math.Max(0, SecondsLeft)),
            },
            columns
        );

    public static double OfIteration(int rows, int columns) => 5 + (0.04 * rows) + (0.006 * columns);

    public static double OfSolve(long iterations, int rows, int columns) => 250 + ((iterations + 15) * OfIteration(rows, columns));

    public void Spend(double work) => Spent += work;

    private static double DefaultWork(int columns) => SmallModelWork + (WorkPerColumn * columns);
}
