namespace OcrsDsl.Scenarios;

/// <summary>Recognises totals, and the subtotals that a pivot table puts among its rows.</summary>
internal sealed class TotalRows(Layout layout, Func<string, bool> isName)
{
    private readonly int[] labels = [.. new[] { layout.Period, layout.Year, layout.Side.Type }.OfType<int>()];

    // A long table has few labels on many rows.
    private readonly Dictionary<string, bool> judgedLabels = [];

    public bool IsTotal(Row row)
    {
        foreach (var column in labels)
        {
            if (IsSummaryLabel(DateText.WithoutTime(row[column].Text)))
            {
                return true;
            }
        }

        foreach (var column in layout.Keys)
        {
            if (!isName(row[column].Text) && IsTotalIn(column, row))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsSummaryLabel(string label)
    {
        if (!judgedLabels.TryGetValue(label, out var isSummary))
        {
            isSummary = TotalWords.AreIn(label) || TotalWords.SummariseTime(label);
            if (judgedLabels.Count < Limits.PeriodLabels)
            {
                judgedLabels.Add(label, isSummary);
            }
        }

        return isSummary;
    }

    // "SHA Total" is a subtotal, but "Total Terminal" beside a destination is a port that is not known.
    private bool IsTotalIn(int column, Row row)
    {
        var text = row[column].Text;
        var first = row[row.FirstFilled].Text;
        if (TotalWords.IsTotal(text) || (column == layout.Keys[0] && TotalWords.IsTotal(first)))
        {
            return true;
        }

        if (TotalWords.Subject(text) is { } subject)
        {
            return isName(subject) || layout.Keys.Any(key => row[key].IsBlank);
        }

        return layout.Keys.All(key => row[key].IsBlank) && TotalWords.Subject(first) is not null;
    }
}
