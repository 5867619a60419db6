namespace OcrsDsl.Scenarios;

/// <summary>A pivot table gives an outer label once, and leaves it blank on the rows below. This carries it down.</summary>
internal sealed class PivotLabels
{
    // One blank may be a slip. It takes two, or a row of totals, to show a pivot table.
    private const int FewestBlanks = 2;

    // The columns of labels from left to right, without the innermost, which a pivot table always fills. Empty in any other table.
    private readonly int[] outer = [];
    private Row? above;
    private Place? firstCarried;

    public PivotLabels(LaidOutGrid table, Func<Row, bool> isData)
    {
        var layout = table.Layout;
        int?[] others = [layout.Period, layout.Year, layout.Side.Type];
        var labels = layout.Keys.Concat(others.OfType<int>()).OrderBy(column => column).ToList();
        var labelsComeFirst = layout.Values.Length > 0 && labels[labels.Count - 1] < layout.Values[0];
        if (labels.Count > 1 && labelsComeFirst && LooksLikePivot(table, labels[0], isData))
        {
            outer = [.. labels.Take(labels.Count - 1)];
        }
    }

    /// <summary>The row with its leading blank labels taken from the row above. Rows must come from the top down.</summary>
    public Row FillIn(Row row)
    {
        if (outer.Length > 0 && above is not null && row[outer[0]].IsBlank && row.Cells.Length > outer[outer.Length - 1])
        {
            Cell[] cells = [.. row.Cells];
            foreach (var column in outer.TakeWhile(column => row[column].IsBlank))
            {
                cells[column] = above[column] with { Column = row[column].Column };
            }

            firstCarried ??= row.PlaceOf(outer[0]);
            row = row with { Cells = cells };
        }

        above = row;
        return row;
    }

    /// <summary>Warns that labels were carried down, unless a total shows that this is a pivot table.</summary>
    public void WarnUnlessShown(RowTally tally, FaultList faults)
    {
        if (firstCarried is { } place && !tally.Passed.ContainsKey(PassedOver.Total))
        {
            faults.LabelsCarriedDown(place);
        }
    }

    // An export repeats its labels, so a blank in it is a value that is missing.
    private static bool LooksLikePivot(LaidOutGrid table, int outermost, Func<Row, bool> isData)
    {
        var rows = table.Sample.Where(row => row.Line >= table.Layout.FirstLine).ToList();
        var labels = rows.Where(isData).Select(row => row[outermost].Text).ToList();
        var given = labels.FindAll(label => label.Length > 0);
        var blanks = labels.Count - given.Count;
        var hasTotal = rows.Exists(row => TotalWords.AreIn(row[row.FirstFilled].Text));
        var showsPattern = blanks >= FewestBlanks || (blanks > 0 && hasTotal);
        return showsPattern && labels[0].Length > 0 && given.Distinct().Count() == given.Count;
    }
}
