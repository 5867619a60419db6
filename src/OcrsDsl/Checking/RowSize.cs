namespace OcrsDsl;

/// <summary>The scale of one row at some values, which says how much of a breach is only rounding. No other row has a say in it.</summary>
/// <param name="Total">The sizes of its terms and its constant, added up.</param>
/// <param name="Steepest">Its largest coefficient on a variable that may be fractional, or 0 if it has none.</param>
internal readonly record struct RowSize(double Total, double Steepest)
{
    // A solver leaves each variable within this of where it should be, with some room to spare.
    private const double VariableTolerance = 1e-6;

    // A solver's arithmetic loses up to this share of the numbers that it adds.
    private const double ShareLostInSolving = 1e-12;

    // Adding up one row loses this share, which is a few last digits.
    private const double ShareLostInAdding = 1e-15;

    /// <summary>The breach that a solver may leave in the row.</summary>
    public double Tolerance
    {
        get
        {
            var unit = Steepest > 0 ? Math.Min(1, Steepest) : 1;
            return (VariableTolerance * unit) + (ShareLostInSolving * Total);
        }
    }

    /// <summary>The difference below which the row's value cannot be known at all.</summary>
    public double LastDigits => ShareLostInAdding * Total;

    public static RowSize Of(Terms terms, Columns columns, double[] values)
    {
        var size = new RowSize(Math.Abs(terms.Constant), Steepest: 0);
        for (var i = 0; i < terms.Columns.Count; i++)
        {
            var column = terms.Columns[i];
            size = size.With(terms.Coefficients[i], values[column], columns.IsWhole[column]);
        }

        foreach (var (maximum, scale) in terms.Maxima)
        {
            var operands = Of(Terms.Of(scale * (maximum.First - maximum.Second)), columns, values);
            size = new(size.Total + operands.Total, Math.Max(size.Steepest, operands.Steepest));
        }

        return size;
    }

    /// <summary>The size with one more term. A whole variable is exact, so its coefficient excuses nothing.</summary>
    public RowSize With(double coefficient, double value, bool isWhole) =>
        new(Total + Math.Abs(coefficient * value), isWhole ? Steepest : Math.Max(Steepest, Math.Abs(coefficient)));
}
