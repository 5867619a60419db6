namespace OcrsDsl.Solvers;

/// <summary>
/// Finds the prices that whole numbers set: a price that is whole itself, or that an equality ties to whole columns alone. A menu
/// may hold more prices than the model allows, but never fewer, so a bound over it stays true.
/// </summary>
internal sealed class MenuFinder(Model model, LinearProblem bounds)
{
    // With more prices than this, a menu is so fine that free prices bound the profit as well.
    private const int MostPrices = 10_000;

    // A price this share of a step outside its range is on the edge, but for rounding.
    private const double Rounding = 1e-9;

    private readonly Rows rows = model.RowsToSolve;

    // The rows that have at most one fractional column, by that column, or by null.
    private readonly ILookup<int?, int> rowsByFractionalColumn = IndexOfRows(model, bounds);

    /// <summary>The menu of a price within a range, or null if it may be any.</summary>
    public PriceMenu? MenuOf(int priceColumn, PriceRange range)
    {
        var prices = bounds.IsWhole[priceColumn] ? Ladder(start: 0, step: 1, range) : FromRows(priceColumn, range);
        if (prices is null)
        {
            return null;
        }

        var tolerance = Rounding * Math.Max(Math.Abs(range.Low), Math.Abs(range.High));
        var inRange = prices.Where(price => price >= range.Low - tolerance && price <= range.High + tolerance);
        return new([.. inRange.Select(range.Clamp).Distinct().Order()]);
    }

    private static ILookup<int?, int> IndexOfRows(Model model, LinearProblem bounds)
    {
        var index = new List<(int? Column, int Row)>();
        var rowCount = bounds.HasWholeColumns ? model.Rows.Count : 0;
        for (var row = 0; row < rowCount; row++)
        {
            var columns = model.RowsToSolve.ColumnsOf(row).ToArray();
            var fractional = Array.FindAll(columns, column => !bounds.IsWhole[column]);
            if (columns.Length > 1 && fractional.Length <= 1)
            {
                index.Add((fractional.Length == 1 ? fractional[0] : null, row));
            }
        }

        return index.ToLookup(entry => entry.Column, entry => entry.Row);
    }

    /// <summary>Every start + n * step in or next to a range.</summary>
    private static List<double>? Ladder(double start, double step, PriceRange range)
    {
        var size = Math.Abs(step);
        var first = Math.Floor((range.Low - start) / size);
        var count = Math.Ceiling((range.High - start) / size) - first + 1;
        return count <= MostPrices ? [.. Enumerable.Range(0, (int)count).Select(rung => start + ((first + rung) * size))] : null;
    }

    private List<double>? FromRows(int priceColumn, PriceRange range)
    {
        var equalities = rowsByFractionalColumn[priceColumn].Where(row => rows.SenseOf(row) == Sense.Equal);
        return equalities.Select(row => FromRow(row, priceColumn, range)).OfType<List<double>>().MinBy(prices => prices.Count);
    }

    // Solved for the price, the row says: price = start + the sum of step * column.
    private List<double>? FromRow(int row, int priceColumn, PriceRange range)
    {
        var priceCoefficient = rows.CoefficientsOf(row)[rows.ColumnsOf(row).IndexOf(priceColumn)];
        var start = rows.Lower[row] / priceCoefficient;
        var steps = new Dictionary<int, double>();
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            if (column != priceColumn)
            {
                steps[column] = -coefficient / priceCoefficient;
            }
        }

        if (steps.Count == 1)
        {
            return Ladder(start, steps.Values.Single(), range);
        }

        return AreAlternatives(steps.Keys) ? [start, .. steps.Values.Select(step => start + step)] : Sums(start, steps);
    }

    /// <summary>Whether a row lets at most one of these columns be 1, and the rest only 0.</summary>
    private bool AreAlternatives(IReadOnlyCollection<int> columns)
    {
        bool AllowsOne(int row) =>
            rows.Upper[row] <= 1
            && rows.ColumnsOf(row).ToArray().ToHashSet().SetEquals(columns)
            && !rows.CoefficientsOf(row).ContainsAnyExcept(1);

        return columns.All(column => bounds.Lower[column] >= 0) && rowsByFractionalColumn[null].Any(AllowsOne);
    }

    private List<double>? Sums(double start, Dictionary<int, double> steps)
    {
        List<double> sums = [start];
        foreach (var (column, step) in steps)
        {
            var least = Math.Floor(bounds.Lower[column]);
            var count = Math.Ceiling(bounds.Upper[column]) - least + 1;
            if (count < 1 || count * sums.Count > MostPrices)
            {
                return null;
            }

            var terms = Enumerable.Range(0, (int)count).Select(n => step * (least + n));
            sums = [.. sums.SelectMany(sum => terms.Select(term => sum + term)).Distinct()];
        }

        return sums;
    }
}
