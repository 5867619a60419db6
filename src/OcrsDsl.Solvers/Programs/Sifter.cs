namespace OcrsDsl.Solvers;

/// <summary>Chooses which of a problem's columns the solver is handed. The rest wait, and count as zero.</summary>
internal sealed class Sifter(LinearProblem problem, ProgramColumns columns, Slots slots, Budget budget)
{
    // A column enters if it is among this many best in any of its rows, so that each part of the network gets some.
    private const int EnteringPerRow = 6;

    // A column that gains less than the solver's own tolerance would not be used.
    private const double LeastGain = 1e-7;

    /// <summary>The columns to start with. Of a wide problem, those that cost money enter only if they look promising.</summary>
    public List<int> Initial(double[] guessedDuals)
    {
        var isWide = problem.IsWide;
        List<int> initial = [.. problem.ColumnsWhere(column => !CanWaitAtStart(column, isWide))];
        if (isWide)
        {
            initial.AddRange(BestWaiting(guessedDuals, leastGain: double.NegativeInfinity));
        }

        return initial;
    }

    /// <summary>The best of the waiting columns that would raise the profit.</summary>
    public List<int> Paying(double[] duals) => BestWaiting(duals, LeastGain);

    public IEnumerable<int> AllWaiting() => problem.ColumnsWhere(IsWaiting);

    /// <summary>Whether a column that was changed while it waited has to enter: it cannot be zero, or it costs nothing.</summary>
    public bool MustEnter(int column) => columns.LowerOf(column) != 0 || (columns.UpperOf(column) != 0 && columns.ProfitOf(column) >= 0);

    private bool CanWaitAtStart(int column, bool isWide) =>
        columns.LowerOf(column) == 0 && (columns.UpperOf(column) == 0 || (isWide && columns.ProfitOf(column) < 0));

    private bool IsWaiting(int column) => !slots.IsLoaded(column) && columns.UpperOf(column) > 0;

    private List<int> BestWaiting(double[] duals, double leastGain)
    {
        if (slots.AreAllLoaded)
        {
            return [];
        }

        // As tuples these sort with the best first, and ties by column.
        var candidates = new List<(double Loss, int Column)>();
        for (var column = 0; column < problem.Columns; column++)
        {
            if (!IsWaiting(column))
            {
                continue;
            }

            var gain = columns.ReducedProfit(column, duals);
            if (gain > leastGain)
            {
                candidates.Add((-gain, column));
            }
        }

        if (candidates.Count <= problem.Rows)
        {
            return candidates.ConvertAll(candidate => candidate.Column);
        }

        budget.Spend(Work.OfSifting(candidates.Count));
        candidates.Sort();
        return BestOfEachRow(candidates);
    }

    private List<int> BestOfEachRow(List<(double Loss, int Column)> bestFirst)
    {
        var seenInRow = new int[problem.Rows];
        var chosen = new List<int>();
        foreach (var (_, column) in bestFirst)
        {
            var rows = problem.RowsOf(column);
            var isWanted = rows.IsEmpty;
            foreach (var row in rows)
            {
                isWanted |= seenInRow[row] < EnteringPerRow;
                seenInRow[row]++;
            }

            if (isWanted)
            {
                chosen.Add(column);
            }
        }

        return chosen;
    }
}
