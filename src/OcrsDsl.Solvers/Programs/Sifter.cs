using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>Chooses which of a problem's columns the solver is handed. The rest wait, and count as zero.</summary>
internal sealed class Sifter(LinearProblem problem, ProgramColumns columns, Slots slots, Budget budget)
{
    // A column that gains less than the solver's own tolerance would not be used.
    private const double LeastGain = 1e-7;

    /// <summary>The columns to start with. Of a wide problem, those that cost money enter only if they look promising.</summary>
    public List<int> Initial(double[] guessedDuals)
    {
        var isWide = problem.IsWide;
        var initial = new List<int>();
        for (var column = 0; column < problem.Columns; column++)
        {
            if (!CanWaitAtStart(column, isWide))
            {
                initial.Add(column);
            }
        }

        if (isWide)
        {
            initial.AddRange(BestWaiting(guessedDuals, leastGain: double.NegativeInfinity, onlyCostly: true));
        }

        return initial;
    }

    /// <summary>The best of the waiting columns that would raise the profit.</summary>
    public List<int> Paying(double[] duals) => slots.AreAllLoaded ? [] : BestWaiting(duals, LeastGain, onlyCostly: false);

    public IEnumerable<int> AllThatCanMove() => problem.ColumnsWhere(column => !CanWaitAtStart(column, isWide: false));

    public IEnumerable<int> AllWaiting() => problem.ColumnsWhere(IsWaiting);

    /// <summary>Whether a column that was changed while it waited has to enter: it cannot be zero, or it costs nothing.</summary>
    public bool MustEnter(int column) => columns.LowerOf(column) != 0 || (columns.UpperOf(column) != 0 && columns.ProfitOf(column) >= 0);

    private bool CanWaitAtStart(int column, bool isWide) =>
        columns.LowerOf(column) == 0 && (columns.UpperOf(column) == 0 || (isWide && columns.ProfitOf(column) < 0));

    private bool IsWaiting(int column) => !slots.IsLoaded(column) && columns.UpperOf(column) > 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> BestWaiting(double[] duals, double leastGain, bool onlyCostly)
    {
        Shortlist? shortlist = null;
        var looked = 0;
        for (var column = 0; column < problem.Columns; column++)
        {
            if (!IsWaiting(column) || (onlyCostly && columns.ProfitOf(column) >= 0))
            {
                continue;
            }

            looked++;
            var gain = columns.ProfitOf(column) - problem.CostOf(column, duals);
            if (gain > leastGain)
            {
                shortlist ??= new(problem.Rows);
                shortlist.Consider(column, problem.RowsOf(column), gain);
            }
        }

        budget.Spend(Work.OfPricingColumns(looked));
        return shortlist?.Columns() ?? [];
    }
}
