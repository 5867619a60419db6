namespace OcrsDsl.Scenarios;

/// <summary>Finds a period's position, from 0: in the horizon, or for a history among the labels met so far.</summary>
internal sealed class PeriodIndex(WantedTable wanted, FaultList faults)
{
    private readonly Dictionary<string, int> pastPeriods = [];

    /// <summary>How many positions there are. For a history, this is known only once every label has been met.</summary>
    public int Count => wanted.IsHistory ? pastPeriods.Count : wanted.Periods;

    /// <summary>The highest period of a series that was met, from 1.</summary>
    public int Latest { get; private set; }

    /// <summary>The position of the period in a cell, or null after a fault.</summary>
    public int? Require(Row row, int column, int? yearColumn = null)
    {
        var label = row[column].Text;
        if (wanted.IsHistory && label.Length > 0)
        {
            var yearPrefix = yearColumn is { } year ? row[year].Text + " " : "";
            return PastPosition(yearPrefix + OneSpelling(label));
        }

        var period = PeriodLabels.NumberOf(label);
        Latest = Math.Max(Latest, period ?? 0);
        if (wanted.IsInHorizon(period))
        {
            return period - 1;
        }

        faults.PeriodOutsideHorizon(row.PlaceOf(column), label, wanted.Periods);
        return null;
    }

    private static string OneSpelling(string label) =>
        PeriodLabels.NumberOf(label) is { } number ? Numbers.Exact(number) : label.ToUpperInvariant();

    private int PastPosition(string label)
    {
        if (!pastPeriods.TryGetValue(label, out var position))
        {
            position = pastPeriods.Count;
            pastPeriods.Add(label, position);
        }

        return position;
    }
}
