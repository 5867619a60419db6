namespace OcrsDsl.Tests;

/// <summary>A sum of a decimal program's variables, and a constant.</summary>
public sealed record Amount(decimal[] Weights, decimal Constant)
{
    public static Amount operator +(Amount left, Amount right) =>
        new([.. left.Weights.Zip(right.Weights, (one, other) => one + other)], left.Constant + right.Constant);

    public static Amount operator -(Amount left, Amount right) => left + (-1 * right);

    public static Amount operator *(decimal factor, Amount amount) =>
        new(Array.ConvertAll(amount.Weights, weight => factor * weight), factor * amount.Constant);

    public static implicit operator Amount(decimal constant) => new(new decimal[DecimalProgram.MostVariables], constant);
}

/// <summary>
/// The textbook simplex method in decimals, over variables that are at least 0. With 28 digits it adds a thousandth to a billion
/// without loss, and it shares no code with the solvers that it checks.
/// </summary>
public sealed class DecimalProgram
{
    public const int MostVariables = 40;

    private const decimal Tolerance = 1e-14m;

    // The last column holds the limits, and the one before it is what the first phase drives to zero.
    private const int Artificial = MostVariables;
    private const int Limit = MostVariables + 1;

    // Each constraint, then profit, then the aim of the first phase.
    private readonly List<decimal[]> rows;
    private readonly int constraints;
    private readonly int[] variableOfRow;
    private readonly int[] variableOfColumn = [.. Enumerable.Range(0, MostVariables), -1];

    private DecimalProgram(Amount profit, IReadOnlyList<Amount> atMostZero)
    {
        constraints = atMostZero.Count;
        variableOfRow = [.. Enumerable.Range(MostVariables, constraints)];
        rows = [.. atMostZero.Select(decimal[] (amount) => [.. amount.Weights, -1, -amount.Constant])];
        rows.Add([.. (-1 * profit).Weights, 0, profit.Constant]);
        rows.Add([.. new decimal[MostVariables], 1, 0]);
    }

    public static Amount Variable(int number)
    {
        var weights = new decimal[MostVariables];
        weights[number] = 1;
        return new(weights, 0);
    }

    /// <summary>The greatest profit with each of some amounts at most 0, or null if they cannot all be.</summary>
    public static decimal? Maximum(Amount profit, IReadOnlyList<Amount> atMostZero) => new DecimalProgram(profit, atMostZero).Solve();

    private decimal? Solve()
    {
        var worst = Enumerable.Range(0, constraints).MinBy(row => rows[row][Limit]);
        if (rows[worst][Limit] < -Tolerance)
        {
            Pivot(worst, Artificial);
            Improve(aim: constraints + 1, isFirstPhase: true);
            if (rows[constraints + 1][Limit] < -Tolerance)
            {
                return null;
            }

            var leftOver = Array.IndexOf(variableOfRow, -1);
            if (leftOver >= 0)
            {
                Pivot(leftOver, Enumerable.Range(0, Limit).MaxBy(column => Math.Abs(rows[leftOver][column])));
            }
        }

        Improve(aim: constraints, isFirstPhase: false);
        return rows[constraints][Limit];
    }

    // Bland's rule, which cannot cycle.
    private void Improve(int aim, bool isFirstPhase)
    {
        while (true)
        {
            var paying = Enumerable.Range(0, Limit).Where(column => rows[aim][column] < -Tolerance);
            var allowed = paying.Where(column => isFirstPhase || variableOfColumn[column] >= 0).ToList();
            if (allowed.Count == 0)
            {
                return;
            }

            var entering = allowed.MinBy(column => variableOfColumn[column]);
            var blocking = Enumerable.Range(0, constraints).Where(row => rows[row][entering] > Tolerance);
            Pivot(blocking.MinBy(row => (rows[row][Limit] / rows[row][entering], variableOfRow[row])), entering);
        }
    }

    private void Pivot(int leaving, int entering)
    {
        var pivotRow = rows[leaving];
        var pivot = pivotRow[entering];
        pivotRow[entering] = 1;
        int[] used = [.. Enumerable.Range(0, Limit + 1).Where(column => pivotRow[column] != 0)];
        foreach (var column in used)
        {
            pivotRow[column] /= pivot;
        }

        foreach (var row in rows.Where(row => row != pivotRow && row[entering] != 0))
        {
            var factor = row[entering];
            row[entering] = 0;
            foreach (var column in used)
            {
                row[column] -= factor * pivotRow[column];
            }
        }

        (variableOfRow[leaving], variableOfColumn[entering]) = (variableOfColumn[entering], variableOfRow[leaving]);
    }
}
