namespace OcrsDsl.Solvers;

/// <summary>An amount that a column should keep, where that costs nothing.</summary>
internal readonly record struct Cushion(int Column, double Size);

/// <summary>
/// Settles ties in favour of plans that keep their cushions. Each such column gets a twin after all the others, which holds its
/// first units and earns a trifle for them. A network with twins is still a network.
/// </summary>
internal sealed class Cushions
{
    private readonly Cushion[] cushions;
    private readonly double trifle;

    // The matrix with the twins, which every problem of one prospect shares.
    private readonly int[] start;
    private readonly int[] rows;
    private readonly double[] coefficients;

    public Cushions(LinearProblem problem, IEnumerable<Cushion> cushions, double trifle)
    {
        this.cushions = [.. cushions];
        this.trifle = trifle;

        List<int> allStarts = [.. problem.Start];
        List<int> allRows = [.. problem.Row];
        List<double> allCoefficients = [.. problem.Coefficient];
        foreach (var cushion in this.cushions)
        {
            allRows.AddRange(problem.RowsOf(cushion.Column));
            allCoefficients.AddRange(problem.CoefficientsOf(cushion.Column));
            allStarts.Add(allRows.Count);
        }

        start = [.. allStarts];
        rows = [.. allRows];
        coefficients = [.. allCoefficients];
    }

    /// <summary>The same problem with the twins. Each takes its room from its column, so a held column's twin has none.</summary>
    public LinearProblem AddTo(LinearProblem problem)
    {
        var columns = problem.Columns + cushions.Length;
        var twinned = problem with
        {
            Profit = problem.Profit.Lengthened(columns),
            Lower = problem.Lower.Lengthened(columns),
            Upper = problem.Upper.Lengthened(columns),
            IsWhole = problem.IsWhole.Lengthened(columns),
            Start = start,
            Row = rows,
            Coefficient = coefficients,
        };
        foreach (var (i, (column, size)) in cushions.Index())
        {
            var twin = problem.Columns + i;
            var room = Math.Clamp(problem.Upper[column] - problem.Lower[column], 0, size);
            twinned.Profit[twin] = problem.Profit[column] + trifle;
            twinned.Upper[twin] = room;
            twinned.Upper[column] -= room;
        }

        return twinned;
    }

    /// <summary>The values of the problem without twins, from those of the problem with them.</summary>
    public double[] Merged(double[] withTwins)
    {
        var values = withTwins[..^cushions.Length];
        foreach (var (i, cushion) in cushions.Index())
        {
            values[cushion.Column] += withTwins[values.Length + i];
        }

        return values;
    }
}
