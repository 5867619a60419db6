namespace OcrsDsl.Solvers;

/// <summary>
/// Says whether values keep a model's rows, each at its own scale. A switched row is read without its constant, and counts
/// only while its guards are met, so no large constant can excuse a breach.
/// </summary>
/// <param name="model">The model.</param>
/// <param name="allowsFractions">Whether whole columns, and so switches too, may be fractional.</param>
/// <param name="omits">Rows that do not count.</param>
internal sealed class PlanCheck(Model model, bool allowsFractions = false, Predicate<int>? omits = null)
{
    // A condition may be broken by this share of the sliver between its sides. Under a half, it stays nearer to its own side.
    private const double ShareOfSliver = 0.4;

    // A value nearer to zero than this is a solver's noise, and should not show in a plan.
    private const double Noise = 1e-9;

    /// <summary>How far values are past a switched row's outer limit, or 0 if that is only rounding.</summary>
    public static double BreachOf(SwitchedRow row, Columns columns, double[] values)
    {
        var breach = row.Outwards * (row.Terms.Evaluate(values) - row.OuterLimit);
        if (breach <= 0)
        {
            return 0;
        }

        var size = RowSize.Of(row.Terms, columns, values);
        var tolerance = row.IsCondition ? (ShareOfSliver * Condition.SliverOfMargin * row.Margin) + size.LastDigits : size.Tolerance;
        return breach > tolerance ? breach : 0;
    }

    /// <summary>The model's columns of a solver's values, within their bounds, whole where they must be, and with no noise.</summary>
    public double[] Tidied(double[] candidate)
    {
        var columns = model.Columns;
        var values = new double[columns.Count];
        for (var column = 0; column < values.Length; column++)
        {
            var value = Math.Abs(candidate[column]) < Noise ? 0 : candidate[column];
            if (!allowsFractions && columns.IsWhole[column])
            {
                value = Math.Round(value);
            }

            var withinBounds = Math.Min(Math.Max(value, columns.Lower[column]), columns.Upper[column]);
            values[column] = WithoutNegativeZero(withinBounds);
        }

        return values;
    }

    public bool Passes(double[] values)
    {
        if (allowsFractions)
        {
            return KeepsFirstRows(model.RowsToSolve, model.Rows.Count, values);
        }

        // The switched rows come last.
        var plainCount = model.Rows.Count - model.Switched.Count;
        return KeepsFirstRows(model.Rows, plainCount, values) && model.Switched.TrueForAll(row => KeepsSwitchedRow(row, values));
    }

    private static double WithoutNegativeZero(double value) => value + 0.0;

    private bool Counts(int row) => omits?.Invoke(row) != true;

    private bool KeepsSwitchedRow(SwitchedRow row, double[] values) =>
        !Counts(row.Row) || !Switch.AreMet(row.Guards, values) || BreachOf(row, model.Columns, values) == 0;

    private bool KeepsFirstRows(Rows rows, int count, double[] values)
    {
        for (var row = 0; row < count; row++)
        {
            var activity = rows.Activity(row, values);
            var breach = Math.Max(rows.Lower[row] - activity, activity - rows.Upper[row]);
            if (breach > 0 && breach > SizeOf(rows, row, values).Tolerance && Counts(row))
            {
                return false;
            }
        }

        return true;
    }

    private RowSize SizeOf(Rows rows, int row, double[] values)
    {
        var size = new RowSize(Math.Abs(rows.LimitOf(row)), Steepest: 0);
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            size = size.With(coefficient, values[column], model.Columns.IsWhole[column]);
        }

        return size;
    }
}
