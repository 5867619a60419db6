using System.Runtime.InteropServices;

namespace OcrsDsl.Solvers;

/// <summary>A column added to a program after it was made. It lies between 0 and infinity.</summary>
internal sealed record ExtraColumn(double Profit, int[] Rows, double[] Coefficients);

/// <summary>
/// A linear program that is changed and solved again from its last basis. Of a problem with far more columns
/// than rows, the solver is handed only those that turn out to pay.
/// </summary>
internal sealed class LinearProgram : IDisposable
{
    private const int EnteringPerRow = 3;

    private readonly LinearProblem problem;
    private readonly Budget budget;
    private readonly IBackEnd backEnd;
    private readonly List<int> loaded = [];
    private readonly List<int> slots;
    private readonly List<double> profit;
    private readonly List<double> lower;
    private readonly List<double> upper;
    private readonly List<ExtraColumn> extras = [];
    private readonly HashSet<int> changed = [];
    private readonly List<int> entering = [];
    private int crossed;

    /// <param name="problem">The problem. Whole columns are treated as fractional.</param>
    /// <param name="budget">Is charged for the work.</param>
    /// <param name="guess">Duals that hint at which columns will pay.</param>
    public LinearProgram(LinearProblem problem, Budget budget, double[]? guess = null)
    {
        (this.problem, this.budget) = (problem, budget);
        backEnd = budget.Solver is SolverKind.Glop or SolverKind.Clp
            ? new OrToolsBackEnd(problem, budget)
            : new HighsBackEnd(problem, budget);
        (profit, lower, upper, slots) = (
            [.. problem.Profit],
            [.. problem.Lower],
            [.. problem.Upper],
            [.. Enumerable.Repeat(-1, problem.Columns)]
        );
        crossed = Enumerable.Range(0, problem.Columns).Count(IsCrossed);
        Duals = new double[problem.Rows];
        var sifts = problem.IsWide;
        entering.AddRange(
            Enumerable
                .Range(0, problem.Columns)
                .Where(column => !(lower[column] == 0 && (upper[column] == 0 || (sifts && profit[column] < 0))))
        );
        if (sifts)
        {
            entering.AddRange(Promising(guess ?? Duals, double.NegativeInfinity).Except(entering).ToList());
        }
    }

    public double[] Values { get; private set; } = [];

    /// <summary>What one more unit of each row's limit would add to profit.</summary>
    public double[] Duals { get; }

    public double Profit { get; private set; }

    /// <summary>Whether <see cref="Values"/> are feasible, which they can be even after a stop.</summary>
    public bool HasValues { get; private set; }

    public void SetBounds(int column, double least, double most)
    {
        if (lower[column] == least && upper[column] == most)
        {
            return;
        }

        crossed -= IsCrossed(column) ? 1 : 0;
        (lower[column], upper[column]) = (least, most);
        crossed += IsCrossed(column) ? 1 : 0;
        changed.Add(column);
    }

    /// <summary>Takes the profits and bounds of a problem with the same matrix.</summary>
    public void Adopt(LinearProblem like)
    {
        for (var column = 0; column < like.Columns; column++)
        {
            SetBounds(column, like.Lower[column], like.Upper[column]);
            if (profit[column] != like.Profit[column])
            {
                changed.Add(column);
            }

            profit[column] = like.Profit[column];
        }
    }

    public void SetRowBounds(int row, double least, double most) => backEnd.ChangeRow(row, least, most);

    public void Add(ExtraColumn column)
    {
        entering.Add(slots.Count);
        extras.Add(column);
        slots.Add(-1);
        profit.Add(column.Profit);
        lower.Add(0);
        upper.Add(double.PositiveInfinity);
    }

    /// <summary>Removes extra columns, by their position among the extras, straight after a solve. The later ones move down.</summary>
    public void RemoveExtras(bool[] removed)
    {
        var renumbered = new int[removed.Length];
        var next = problem.Columns;
        for (var i = 0; i < removed.Length; i++)
        {
            var column = problem.Columns + i;
            renumbered[i] = removed[i] ? -1 : next;
            if (!removed[i])
            {
                (extras[next - problem.Columns], profit[next], lower[next], upper[next], next) = (
                    extras[i],
                    profit[column],
                    lower[column],
                    upper[column],
                    next + 1
                );
            }
        }

        CollectionsMarshal.SetCount(extras, next - problem.Columns);
        CollectionsMarshal.SetCount(slots, next);
        foreach (var list in new[] { profit, lower, upper })
        {
            CollectionsMarshal.SetCount(list, next);
        }

        for (var slot = 0; slot < loaded.Count; slot++)
        {
            loaded[slot] = loaded[slot] < problem.Columns ? loaded[slot] : renumbered[loaded[slot] - problem.Columns];
        }

        backEnd.Remove([.. loaded.Select(column => column < 0)]);
        loaded.RemoveAll(column => column < 0);
        for (var slot = 0; slot < loaded.Count; slot++)
        {
            slots[loaded[slot]] = slot;
        }
    }

    public double ReducedProfit(int column)
    {
        if (column < problem.Columns)
        {
            return problem.ReducedProfit(column, Duals) + profit[column] - problem.Profit[column];
        }

        var (total, rows, coefficients) = extras[column - problem.Columns];
        for (var i = 0; i < rows.Length; i++)
        {
            total -= coefficients[i] * Duals[rows[i]];
        }

        return total;
    }

    /// <param name="floor">A profit below which the caller has no use for the result, so that the solve may stop early.</param>
    public Outcome Solve(double floor = double.NegativeInfinity)
    {
        HasValues = false;
        while (crossed == 0)
        {
            Flush();
            var outcome = budget.IsInterrupted
                ? Outcome.Stopped
                : backEnd.Solve(problem.IsWide ? double.NegativeInfinity : floor - problem.Constant);
            if (outcome == Outcome.Optimal)
            {
                Read();
            }

            if (outcome != Outcome.Stopped)
            {
                entering.AddRange(
                    outcome == Outcome.Optimal ? Promising(Duals, 1e-7) : Enumerable.Range(0, problem.Columns).Where(IsWaiting)
                );
            }

            if (entering.Count == 0 || outcome == Outcome.Stopped)
            {
                return outcome;
            }
        }

        return Outcome.Infeasible;
    }

    public void Dispose() => backEnd.Dispose();

    private bool IsCrossed(int column) => lower[column] > upper[column];

    private bool IsWaiting(int column) => slots[column] < 0 && upper[column] > 0;

    // The best few waiting columns of every row, so that each part of the network gets some.
    private List<int> Promising(double[] duals, double threshold)
    {
        var candidates = new List<(double Loss, int Column)>();
        for (var column = 0; column < problem.Columns && loaded.Count < slots.Count; column++)
        {
            if (
                IsWaiting(column)
                && problem.ReducedProfit(column, duals) + profit[column] - problem.Profit[column] is var gain
                && gain > threshold
            )
            {
                candidates.Add((-gain, column));
            }
        }

        if (candidates.Count <= problem.Rows)
        {
            return candidates.ConvertAll(candidate => candidate.Column);
        }

        budget.Spend(0.1 * candidates.Count);
        candidates.Sort();
        var (taken, chosen) = (new int[problem.Rows], new List<int>());
        foreach (var (_, column) in candidates)
        {
            var rows = problem.Row.AsSpan(problem.Start[column]..problem.Start[column + 1]);
            var isWanted = rows.IsEmpty;
            foreach (var row in rows)
            {
                isWanted |= taken[row]++ < 2 * EnteringPerRow;
            }

            if (isWanted)
            {
                chosen.Add(column);
            }
        }

        return chosen;
    }

    private void Flush()
    {
        entering.AddRange(
            changed.Where(column => slots[column] < 0 && (lower[column] != 0 || (upper[column] != 0 && profit[column] >= 0)))
        );
        var present = changed.Where(column => slots[column] >= 0).Select(column => slots[column]).Order().ToArray();
        if (present.Length > 0)
        {
            backEnd.Change(present, Batch([.. present.Select(slot => loaded[slot])], withEntries: false));
        }

        int[] added = [.. entering.Distinct().Order()];
        if (added.Length > 0)
        {
            backEnd.Add(Batch(added, withEntries: true));
        }

        foreach (var column in added)
        {
            slots[column] = loaded.Count;
            loaded.Add(column);
        }

        changed.Clear();
        entering.Clear();
    }

    private ColumnBatch Batch(int[] columns, bool withEntries)
    {
        var (start, rows, coefficients) = (new int[columns.Length + 1], new List<int>(), new List<double>());
        for (var i = 0; withEntries && i < columns.Length; i++)
        {
            var extra = columns[i] < problem.Columns ? null : extras[columns[i] - problem.Columns];
            var range = extra is null ? problem.Start[columns[i]]..problem.Start[columns[i] + 1] : ..;
            rows.AddRange((extra?.Rows ?? problem.Row).AsSpan(range));
            coefficients.AddRange((extra?.Coefficients ?? problem.Coefficient).AsSpan(range));
            start[i + 1] = rows.Count;
        }

        return new(
            Array.ConvertAll(columns, column => profit[column]),
            Array.ConvertAll(columns, column => lower[column]),
            Array.ConvertAll(columns, column => upper[column]),
            start,
            [.. rows],
            [.. coefficients]
        );
    }

    private void Read()
    {
        var found = new double[loaded.Count];
        backEnd.Read(found, Duals);
        (Values, Profit, HasValues) = (new double[slots.Count], problem.Constant, true);
        for (var slot = 0; slot < found.Length; slot++)
        {
            Profit += profit[loaded[slot]] * (Values[loaded[slot]] = found[slot]);
        }
    }
}
