using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Works out stock and positions from the declared equations, so that a method that solves nothing follows every rule.</summary>
internal sealed class Tally
{
    // Each variable that only keeps count, with the equation that gives it. Those that others need come first.
    private static readonly (Declaration Variable, Declaration Equation)[] Counts =
    [
        (Flows.Declared.OpeningStock, Flows.Declared.OpensWith),
        (Flows.Declared.Stock, Flows.Declared.StockBalance),
        (Ordering.Declared.Position, Ordering.Declared.PositionBalance),
        (Ordering.Declared.Ordered, Ordering.Declared.OrderIsFilled),
    ];

    private readonly Course course;
    private readonly Rows rows;
    private readonly LabelList labels;
    private readonly Dictionary<int, int> equationOf = [];

    public Tally(Course course)
    {
        this.course = course;
        rows = course.Model.Rows;
        labels = course.Model.Columns.Labels;
        for (var row = 0; row < rows.Count; row++)
        {
            NoteEquation(row);
        }
    }

    /// <summary>Whether a column only keeps count of what was decided.</summary>
    public bool Keeps(int column) => equationOf.ContainsKey(column);

    /// <summary>The columns that a count is worked out from.</summary>
    public int[] SourcesOf(int count) => rows.ColumnsOf(equationOf[count]).ToArray();

    /// <summary>What a count comes to with the decisions taken so far.</summary>
    public double ValueOf(Variable count) =>
        count is Variable.Decision decision && Keeps(decision.Column) ? ValueOf(decision.Column) : throw PlanningFaults.NoEquation();

    /// <summary>Holds each of these counts at what it now comes to.</summary>
    public void Close(IEnumerable<int> counts)
    {
        foreach (var count in counts.OrderBy(PlaceAmongCounts))
        {
            course.Hold(count, Math.Max(0, ValueOf(count)));
        }
    }

    private int PlaceAmongCounts(int column) => Array.FindIndex(Counts, count => count.Variable == labels[column].Family.Declaration);

    private void NoteEquation(int row)
    {
        var label = rows.Labels[row];
        var kind = Array.FindIndex(Counts, count => count.Equation == label.Family.Declaration.Original);
        if (kind < 0 || label.Family.IsHelper || rows.SenseOf(row) != Sense.Equal)
        {
            return;
        }

        foreach (var column in rows.ColumnsOf(row))
        {
            if (labels[column].Family.Declaration == Counts[kind].Variable && labels[column].Period == label.Period)
            {
                equationOf[column] = row;
            }
        }
    }

    private double ValueOf(int count)
    {
        var row = equationOf[count];
        var rest = rows.LimitOf(row);
        var ownCoefficient = 1.0;
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            if (column == count)
            {
                ownCoefficient = coefficient;
            }
            else
            {
                rest -= coefficient * course.Record.Values[column];
            }
        }

        return rest / ownCoefficient;
    }
}
