namespace OcrsDsl.Solvers;

/// <summary>
/// The linear program of a problem whose whole columns are held or narrowed in turn. It comes in two forms. One keeps the
/// constants that switch rows. The exact one has none: a row gets its limit when its switches are held, and is free until then.
/// </summary>
internal sealed class SwitchedProgram : IDisposable
{
    private readonly LinearProgram program;
    private readonly bool isExact;
    private readonly int[] wholeColumns;

    // The rows whose limits can move, and the limit that the solver now has for each.
    private readonly SwitchedRow[] movingRows;
    private readonly double[] sentLimits;

    private SwitchedProgram(Model model, LinearProblem problem, Budget budget, bool isExact)
    {
        this.isExact = isExact;
        Model = model;
        Problem = problem;
        Switches = Switch.AllOf(model);
        wholeColumns = [.. problem.WholeColumns()];

        var isSwitch = Switches.Select(each => each.Column).ToHashSet();
        OtherWholeColumns = [.. wholeColumns.Where(column => !isSwitch.Contains(column))];
        program = new LinearProgram(isExact ? problem.WithoutEntriesOf(isSwitch) : problem, budget);

        var presentRows = model.Switched.Where(row => problem.RowOf[row.Row] != LinearProblem.NoRow);
        movingRows = [.. presentRows.Where(row => isExact || row.Leeway > 0)];
        sentLimits = Array.ConvertAll(movingRows, _ => double.NaN);
        HasMargins = movingRows.Any(row => row.Leeway > 0);
    }

    public Model Model { get; }

    public LinearProblem Problem { get; }

    public Switch[] Switches { get; }

    /// <summary>The whole columns that are not switches.</summary>
    public int[] OtherWholeColumns { get; }

    /// <summary>Whether some plans lie inside the margin of a condition.</summary>
    public bool HasMargins { get; }

    public double[] Values => program.Values;

    public double Profit => program.Profit;

    /// <summary>The form that no large constant, and so no NeverAbove, has any part in.</summary>
    public static SwitchedProgram Exact(Model model, LinearProblem problem, Budget budget) => new(model, problem, budget, isExact: true);

    /// <summary>The form whose switches can be fractional, which bounds profit better and is quicker to solve again.</summary>
    public static SwitchedProgram WithConstants(Model model, LinearProblem problem, Budget budget) =>
        new(model, problem, budget, isExact: false);

    public bool TryStartFrom(Basis? basis) => !isExact && program.TryStartFrom(basis);

    public ValueRange RangeOf(int column) => program.RangeOf(column);

    public bool IsHeld(int column) => RangeOf(column).Least == RangeOf(column).Most;

    /// <summary>Keeps a column in a range. If its own bounds forbid that, the program has no plan.</summary>
    public void Keep(int column, ValueRange range) =>
        program.SetBounds(column, Math.Max(range.Least, Problem.Lower[column]), Math.Min(range.Most, Problem.Upper[column]));

    public void Hold(int column, double value) => Keep(column, new(value, value));

    /// <summary>Holds every whole column at the whole number nearest to its value.</summary>
    public void HoldAll(double[] values)
    {
        foreach (var column in wholeColumns)
        {
            Hold(column, Math.Round(values[column]));
        }
    }

    public void Release(int column) => program.SetBounds(column, Problem.Lower[column], Problem.Upper[column]);

    public void ReleaseAll()
    {
        foreach (var column in wholeColumns)
        {
            Release(column);
        }
    }

    /// <summary>The problem as it now stands, with its constants.</summary>
    public LinearProblem NarrowedProblem()
    {
        var narrowed = Problem.WithOwnProfitsAndBounds();
        foreach (var column in wholeColumns)
        {
            (narrowed.Lower[column], narrowed.Upper[column]) = RangeOf(column);
        }

        return narrowed;
    }

    /// <summary>What the last solve would gain from loosening a row.</summary>
    public double PressureOn(SwitchedRow row)
    {
        var place = Problem.RowOf[row.Row];
        return place == LinearProblem.NoRow ? 0 : Math.Abs(program.Duals[place]);
    }

    /// <param name="margins">Whether plans may lie inside the margins of conditions.</param>
    /// <param name="floor">A profit below which the caller has no use for the result.</param>
    public Outcome Solve(Margins margins, double floor = double.NegativeInfinity)
    {
        for (var i = 0; i < movingRows.Length; i++)
        {
            var limit = isExact ? ExactLimit(movingRows[i], margins) : LimitWithConstant(movingRows[i], margins);
            if (limit != sentLimits[i])
            {
                Send(movingRows[i], limit);
                sentLimits[i] = limit;
            }
        }

        return program.SolveOrFindUnbounded(floor);
    }

    public void Dispose() => program.Dispose();

    private double ExactLimit(SwitchedRow row, Margins margins)
    {
        foreach (var guard in row.Guards)
        {
            var isMet = IsHeld(guard.Column) && Switch.IsOn(RangeOf(guard.Column).Least) == guard.IsOn;
            if (!isMet)
            {
                return row.Outwards * double.PositiveInfinity;
            }
        }

        return margins == Margins.Open ? row.OuterLimit : row.Limit;
    }

    private double LimitWithConstant(SwitchedRow row, Margins margins)
    {
        var open = Model.RowsToSolve.LimitOf(row.Row);
        return margins == Margins.Open ? open : open - (row.Outwards * row.Leeway);
    }

    private void Send(SwitchedRow row, double limit)
    {
        var place = Problem.RowOf[row.Row];
        var scaled = limit * Problem.RowScale[place];
        var isUpper = row.Sense == Sense.AtMost;
        program.SetRowBounds(place, isUpper ? double.NegativeInfinity : scaled, isUpper ? scaled : double.PositiveInfinity);
    }
}
