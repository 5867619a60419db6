using System.Diagnostics;
using System.Runtime.InteropServices;

namespace OcrsDsl;

/// <summary>Linear rows in compressed form, each between a lower and an upper limit.</summary>
/// <param name="expectedRows">How many rows to make room for.</param>
/// <param name="expectedEntries">How many coefficients to make room for.</param>
internal sealed class Rows(int expectedRows = 0, int expectedEntries = 0)
{
    // For each column, where its latest entry was put. It is never cleared, so a position must be checked before it is trusted.
    private int[] lastSeenAt = [];

    public LabelList Labels { get; } = new(expectedRows);

    public List<double> Lower { get; } = new(expectedRows);

    public List<double> Upper { get; } = new(expectedRows);

    /// <summary>Where each row starts in <see cref="Column"/> and <see cref="Coefficient"/>, and where the last one ends.</summary>
    public List<int> Start { get; } = new(expectedRows + 1) { 0 };

    public List<int> Column { get; } = new(expectedEntries);

    public List<double> Coefficient { get; } = new(expectedEntries);

    public int Count => Labels.Count;

    public bool IsLastEmpty => Start[^1] == Start[^2];

    public static double RequireFinite(double number) => double.IsFinite(number) ? number : throw ModelFaults.NotFinite();

    public ReadOnlySpan<int> ColumnsOf(int row) => CollectionsMarshal.AsSpan(Column)[Start[row]..Start[row + 1]];

    public ReadOnlySpan<double> CoefficientsOf(int row) => CollectionsMarshal.AsSpan(Coefficient)[Start[row]..Start[row + 1]];

    public RowEntries EntriesOf(int row) => new(ColumnsOf(row), CoefficientsOf(row));

    /// <summary>How a row compares with its limit. The rows of a model have one limit each.</summary>
    public Sense SenseOf(int row)
    {
        if (Lower[row] == Upper[row])
        {
            return Sense.Equal;
        }

        return double.IsFinite(Upper[row]) ? Sense.AtMost : Sense.AtLeast;
    }

    public double LimitOf(int row) => double.IsFinite(Upper[row]) ? Upper[row] : Lower[row];

    public Terms TermsOf(int row, Terms? reused = null)
    {
        var terms = reused ?? new Terms();
        terms.Clear();
        terms.Columns.AddRange(ColumnsOf(row));
        terms.Coefficients.AddRange(CoefficientsOf(row));
        return terms;
    }

    /// <summary>What a row's terms come to at these values.</summary>
    public double Activity(int row, ReadOnlySpan<double> values)
    {
        var total = 0.0;
        foreach (var (column, coefficient) in EntriesOf(row))
        {
            total += coefficient * values[column];
        }

        return total;
    }

    /// <summary>Adds a row with like terms gathered where each first stood, and zeros dropped.</summary>
    public void Add(Label label, Terms terms, double lower, double upper)
    {
        if (terms.Columns.Count == 1)
        {
            AppendOnlyEntry(terms.Columns[0], terms.Coefficients[0]);
        }
        else
        {
            var rowStart = Column.Count;
            AppendGathered(terms, rowStart);
            DropZeros(rowStart);
        }

        Start.Add(Column.Count);
        Labels.Add(label);
        Lower.Add(lower == upper ? RequireFinite(lower) : lower);
        Upper.Add(upper);
    }

    public void DropEmptyLast()
    {
        Debug.Assert(IsLastEmpty, "The entries of the row would be left behind.");
        var last = Count - 1;
        Start.RemoveAt(last + 1);
        Lower.RemoveAt(last);
        Upper.RemoveAt(last);
        Labels.RemoveLast();
    }

    private void AppendOnlyEntry(int column, double coefficient)
    {
        if (RequireFinite(coefficient) != 0)
        {
            Column.Add(column);
            Coefficient.Add(coefficient);
        }
    }

    private void AppendGathered(Terms terms, int rowStart)
    {
        for (var i = 0; i < terms.Columns.Count; i++)
        {
            var column = terms.Columns[i];
            if (column >= lastSeenAt.Length)
            {
                Array.Resize(ref lastSeenAt, Math.Max(column + 1, 2 * lastSeenAt.Length));
            }

            var seenAt = lastSeenAt[column];
            var isInRow = seenAt >= rowStart && seenAt < Column.Count && Column[seenAt] == column;
            if (isInRow)
            {
                Coefficient[seenAt] += terms.Coefficients[i];
                continue;
            }

            lastSeenAt[column] = Column.Count;
            Column.Add(column);
            Coefficient.Add(terms.Coefficients[i]);
        }
    }

    private void DropZeros(int rowStart)
    {
        var end = rowStart;
        for (var at = rowStart; at < Column.Count; at++)
        {
            if (RequireFinite(Coefficient[at]) != 0)
            {
                Column[end] = Column[at];
                Coefficient[end] = Coefficient[at];
                end++;
            }
        }

        CollectionsMarshal.SetCount(Column, end);
        CollectionsMarshal.SetCount(Coefficient, end);
    }
}
