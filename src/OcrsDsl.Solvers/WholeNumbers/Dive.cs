namespace OcrsDsl.Solvers;

/// <summary>
/// Makes whole columns whole by linear programs alone, for a model too large for a general search to find a plan soon. It caps
/// every fractional column at the whole number below, and solves again. Doing less is nearly always allowed, so it seldom
/// meets a dead end.
/// </summary>
internal sealed class Dive(SwitchedProgram program, Budget budget)
{
    // A value this near to a whole number is one, but for rounding.
    private const double NearlyWhole = 1e-7;

    // A cap can make other columns fractional. A few rounds nearly always end that, so this many are taken whatever they cost.
    private const int FewestRounds = 20;

    /// <summary>Values with the other whole columns whole, at the switches as they are held. Null if none were found.</summary>
    /// <param name="work">After this much, it gives up.</param>
    public double[]? Run(double work)
    {
        var workEnd = budget.Spent + work;
        var isSolved = Solve();
        for (var round = 0; isSolved; round++)
        {
            var values = program.Values;
            var fractional = Array.FindAll(program.OtherWholeColumns, column => !IsWhole(values[column]));
            if (fractional.Length == 0)
            {
                return values;
            }

            if (round >= FewestRounds && budget.Spent > workEnd)
            {
                return null;
            }

            isSolved = TryRounding(fractional, values, Below) || TryRoundingOne(fractional[0], values);
        }

        return null;
    }

    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= NearlyWhole;

    private static ValueRange Below(ValueRange range, double value) => range with { Most = Math.Floor(value) };

    private static ValueRange Above(ValueRange range, double value) => range with { Least = Math.Ceiling(value) };

    private bool Solve() => program.Solve(Margins.KeptClear) == Outcome.Optimal;

    private bool TryRoundingOne(int column, double[] values) =>
        TryRounding([column], values, Below) || TryRounding([column], values, Above);

    /// <summary>Narrows some columns and solves, or else leaves them as they were.</summary>
    private bool TryRounding(int[] columns, double[] values, Func<ValueRange, double, ValueRange> narrowed)
    {
        var before = Array.ConvertAll(columns, program.RangeOf);
        for (var i = 0; i < columns.Length; i++)
        {
            program.Keep(columns[i], narrowed(before[i], values[columns[i]]));
        }

        if (Solve())
        {
            return true;
        }

        for (var i = 0; i < columns.Length; i++)
        {
            program.Keep(columns[i], before[i]);
        }

        return false;
    }
}
