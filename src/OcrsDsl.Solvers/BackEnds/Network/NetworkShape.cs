namespace OcrsDsl.Solvers;

/// <summary>
/// Finds the network in a problem's rows. There is one if each row can be given a sign that leaves every column with at most one
/// +1 and one -1, and nothing else. The rows are then nodes, and a column is an arc from its +1 to its -1.
/// </summary>
internal sealed class NetworkShape
{
    // Rows whose signs settle each other form a family. Each row knows one nearer to its family's head, and its sign against that one.
    private readonly int[] nearerHead;
    private readonly int[] signs;

    private NetworkShape(int rows)
    {
        nearerHead = [.. Enumerable.Range(0, rows)];
        signs = [.. Enumerable.Repeat(1, rows)];
    }

    /// <summary>The sign of each row, or null if the rows are no network.</summary>
    public static int[]? SignsOf(LinearProblem problem)
    {
        var shape = new NetworkShape(problem.Rows);
        for (var column = 0; column < problem.Columns; column++)
        {
            if (!shape.Admits(problem.RowsOf(column), problem.CoefficientsOf(column)))
            {
                return null;
            }
        }

        for (var row = 0; row < problem.Rows; row++)
        {
            shape.HeadOf(row);
        }

        return shape.signs;
    }

    /// <summary>A column as an arc. An end that is in no row is the root, which comes after the rows.</summary>
    public static Arc ArcOf(ColumnBatch batch, int column, int[] rowSigns)
    {
        var arc = new Arc(rowSigns.Length, rowSigns.Length, batch.Profit[column]);
        for (var at = batch.Start[column]; at < batch.Start[column + 1]; at++)
        {
            var row = batch.Row[at];
            arc = rowSigns[row] * batch.Coefficient[at] > 0 ? arc with { From = row } : arc with { To = row };
        }

        return arc;
    }

    private bool Admits(ReadOnlySpan<int> rows, ReadOnlySpan<double> coefficients) =>
        coefficients switch
        {
            [] or [1 or -1] => true,
            [1 or -1, 1 or -1] => Relate(rows[0], rows[1], signBetween: coefficients[0] == coefficients[1] ? -1 : 1),
            _ => false,
        };

    /// <summary>Joins the families of two rows, and says whether the rows can have that sign against each other.</summary>
    private bool Relate(int first, int second, int signBetween)
    {
        var firstHead = HeadOf(first);
        var secondHead = HeadOf(second);
        var signBetweenHeads = signs[first] * signs[second] * signBetween;
        if (firstHead == secondHead)
        {
            return signBetweenHeads == 1;
        }

        var later = Math.Max(firstHead, secondHead);
        nearerHead[later] = Math.Min(firstHead, secondHead);
        signs[later] = signBetweenHeads;
        return true;
    }

    /// <summary>Finds a row's head, and leaves the row pointing straight to it.</summary>
    private int HeadOf(int row)
    {
        while (nearerHead[nearerHead[row]] != nearerHead[row])
        {
            var skipped = nearerHead[row];
            signs[row] *= signs[skipped];
            nearerHead[row] = nearerHead[skipped];
        }

        return nearerHead[row];
    }
}
