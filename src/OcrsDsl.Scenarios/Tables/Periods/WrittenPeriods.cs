namespace OcrsDsl.Scenarios;

/// <summary>Collects a table's labels of periods. What one means may depend on any other, so none is read until all are met.</summary>
internal sealed class WrittenPeriods(FaultList faults)
{
    private readonly Dictionary<Spelling, WrittenPeriod> bySpelling = [];

    /// <summary>The labels in the order that they were met.</summary>
    public List<WrittenPeriod> All { get; } = [];

    /// <summary>The label in a cell, or null after a fault.</summary>
    public WrittenPeriod? Meet(Row row, int column, string yearText)
    {
        var cell = row[column];
        if (cell.IsBroken)
        {
            faults.BrokenCell(FaultKind.OutOfRange, row.PlaceOf(column), "A period", cell);
            return null;
        }

        var spelling = new Spelling(DateText.WithoutTime(cell.Text), yearText);
        if (!bySpelling.TryGetValue(spelling, out var period))
        {
            period = new WrittenPeriod(spelling.Text, yearText, row.PlaceOf(column));
            bySpelling.Add(spelling, period);
            All.Add(period);
        }

        period.Rows++;
        period.HasTime |= spelling.Text.Length < cell.Text.Length;

        // Each of a million rows may have a booking's number where its date should be.
        if (All.Count > Limits.PeriodLabels)
        {
            throw PeriodFaults.TooManyLabels(period.Place);
        }

        return period;
    }

    private readonly record struct Spelling(string Text, string YearText);
}
