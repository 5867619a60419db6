using System.Runtime.InteropServices;

namespace OcrsDsl;

/// <summary>Linear rows in compressed form, each between a lower and an upper limit.</summary>
/// <param name="expectedRows">How many rows to make room for.</param>
/// <param name="expectedEntries">How many coefficients to make room for.</param>
internal sealed class Rows(int expectedRows = 0, int expectedEntries = 0)
{
    private int[] lastSeenAt = [];

    public LabelList Labels { get; } = new(expectedRows);

    public List<double> Lower { get; } = new(expectedRows);

    public List<double> Upper { get; } = new(expectedRows);

    public List<int> Start { get; } = new(expectedRows + 1) { 0 };

    public List<int> Column { get; } = new(expectedEntries);

    public List<double> Coefficient { get; } = new(expectedEntries);

    public int Count => Labels.Count;

    public static double Finite(double number) =>
        double.IsFinite(number)
            ? number
            : throw new ModelException("A coefficient or limit is not a finite number. Look for a division by zero.");

    public ReadOnlySpan<int> ColumnsOf(int row) => CollectionsMarshal.AsSpan(Column)[Start[row]..Start[row + 1]];

    public ReadOnlySpan<double> CoefficientsOf(int row) => CollectionsMarshal.AsSpan(Coefficient)[Start[row]..Start[row + 1]];

    public Terms TermsOf(int row, Terms? reused = null)
    {
        var terms = reused?.Clear() ?? new();
        terms.Columns.AddRange(ColumnsOf(row));
        terms.Coefficients.AddRange(CoefficientsOf(row));
        return terms;
    }

    public double Activity(int row, ReadOnlySpan<double> values)
    {
        var total = 0.0;
        for (var at = Start[row]; at < Start[row + 1]; at++)
        {
            total += Coefficient[at] * values[Column[at]];
        }

        return total;
    }

    /// <summary>Adds a row with like terms gathered where each first stood, and zeros dropped.</summary>
    public void Add(Label label, Terms terms, double lower, double upper)
    {
        var start = Column.Count;
        if (terms.Columns is [var only])
        {
            if (Finite(terms.Coefficients[0]) != 0)
            {
                Column.Add(only);
                Coefficient.Add(terms.Coefficients[0]);
            }

            Close(label, lower, upper);
            return;
        }

        for (var i = 0; i < terms.Columns.Count; i++)
        {
            var column = terms.Columns[i];
            if (column >= lastSeenAt.Length)
            {
                Array.Resize(ref lastSeenAt, Math.Max(column + 1, 2 * lastSeenAt.Length));
            }

            if (lastSeenAt[column] is var at && at >= start && at < Column.Count && Column[at] == column)
            {
                Coefficient[at] += terms.Coefficients[i];
                continue;
            }

            lastSeenAt[column] = Column.Count;
            Column.Add(column);
            Coefficient.Add(terms.Coefficients[i]);
        }

        var end = start;
        for (var at = start; at < Column.Count; at++)
        {
            if (Finite(Coefficient[at]) != 0)
            {
                (Column[end], Coefficient[end], end) = (Column[at], Coefficient[at], end + 1);
            }
        }

        CollectionsMarshal.SetCount(Column, end);
        CollectionsMarshal.SetCount(Coefficient, end);
        Close(label, lower, upper);
    }

    public bool DropLastIfEmpty()
    {
        if (Start[^1] > Start[^2])
        {
            return false;
        }

        Start.RemoveAt(Count);
        Lower.RemoveAt(Count - 1);
        Upper.RemoveAt(Count - 1);
        Labels.RemoveLast();
        return true;
    }

    private void Close(Label label, double lower, double upper)
    {
        Start.Add(Column.Count);
        Labels.Add(label);
        Lower.Add(lower == upper ? Finite(lower) : lower);
        Upper.Add(upper);
    }
}
