namespace OcrsDsl.Solvers;

/// <summary>A model's linear part by columns, to be maximised. A row with one variable becomes a bound on it.</summary>
internal sealed record LinearProblem
{
    public required double[] Profit { get; init; }

    public required double Constant { get; init; }

    public required double[] Lower { get; init; }

    public required double[] Upper { get; init; }

    public required bool[] IsWhole { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    public required int[] Start { get; init; }

    public required int[] Row { get; init; }

    public required double[] Coefficient { get; init; }

    /// <summary>Where each of the model's rows is, or -1.</summary>
    public required int[] RowOf { get; init; }

    public int Columns => Profit.Length;

    public int Rows => RowLower.Length;

    /// <summary>Whether it is large, with far more columns than a plan can use.</summary>
    public bool IsWide => Columns >= 20_000 && Columns > 4 * Rows;

    public bool HasWholeColumns => IsWhole.Contains(true);

    /// <param name="model">The model.</param>
    /// <param name="objective">Its objective, whose products are the caller's to deal with.</param>
    /// <param name="stays">Rows that stay rows even with one variable.</param>
    public static LinearProblem Of(Model model, Objective objective, Predicate<int>? stays = null) =>
        Of(model.Rows, model.Columns, objective.Linear, objective.Constant, stays: stays);

    public static LinearProblem Of(
        Rows rows,
        Columns columns,
        double[] profit,
        double constant,
        Predicate<int>? omits = null,
        Predicate<int>? stays = null
    )
    {
        double[] lower = [.. columns.Lower],
            upper = [.. columns.Upper];
        var (rowOf, start, kept) = (new int[rows.Count], new int[columns.Count + 1], new List<int>());
        for (var row = 0; row < rows.Count; row++)
        {
            rowOf[row] = -1;
            if (omits?.Invoke(row) == true)
            {
                continue;
            }

            if (rows.ColumnsOf(row) is [var only] && stays?.Invoke(row) != true)
            {
                var coefficient = rows.CoefficientsOf(row)[0];
                var (first, second) = (rows.Lower[row] / coefficient, rows.Upper[row] / coefficient);
                (lower[only], upper[only]) = (
                    Math.Max(lower[only], Math.Min(first, second)),
                    Math.Min(upper[only], Math.Max(first, second))
                );

                // Rounding can leave a limit of 0 a hair below a bound of 0.
                upper[only] = upper[only] < lower[only] && upper[only] > lower[only] - 1e-9 ? lower[only] : upper[only];
                continue;
            }

            rowOf[row] = kept.Count;
            kept.Add(row);
            foreach (var column in rows.ColumnsOf(row))
            {
                start[column + 1]++;
            }
        }

        for (var column = 0; column < columns.Count; column++)
        {
            start[column + 1] += start[column];
        }

        var (next, index, coefficients) = ((int[])start.Clone(), new int[start[^1]], new double[start[^1]]);
        foreach (var row in kept)
        {
            for (var at = rows.Start[row]; at < rows.Start[row + 1]; at++)
            {
                var to = next[rows.Column[at]]++;
                (index[to], coefficients[to]) = (rowOf[row], rows.Coefficient[at]);
            }
        }

        return new()
        {
            Profit = profit,
            Constant = constant,
            Lower = lower,
            Upper = upper,
            IsWhole = [.. columns.IsWhole],
            RowLower = [.. kept.Select(row => rows.Lower[row])],
            RowUpper = [.. kept.Select(row => rows.Upper[row])],
            Start = start,
            Row = index,
            Coefficient = coefficients,
            RowOf = rowOf,
        };
    }

    /// <summary>A column's profit less what its entries cost at these duals.</summary>
    public double ReducedProfit(int column, double[] duals)
    {
        var (profit, rows, coefficients) = (Profit[column], Row, Coefficient);
        for (int at = Start[column], end = Start[column + 1]; at < end; at++)
        {
            profit -= coefficients[at] * duals[rows[at]];
        }

        return profit;
    }

    /// <summary>The same problem with some columns held at values.</summary>
    public LinearProblem Fixing(IEnumerable<int> columns, double[] values)
    {
        double[] lower = [.. Lower],
            upper = [.. Upper];
        foreach (var column in columns)
        {
            var isOutside = values[column] < Lower[column] - 1e-6 || values[column] > Upper[column] + 1e-6;
            (lower[column], upper[column]) = isOutside ? (1, 0) : (values[column], values[column]);
        }

        return this with
        {
            Lower = lower,
            Upper = upper,
        };
    }
}
