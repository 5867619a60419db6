namespace OcrsDsl.Scenarios;

/// <summary>Warns of counted rows that an export holds but a plan should not: cancelled bookings, and what is listed twice.</summary>
internal sealed class DoubtfulRows(LaidOutGrid table, WantedTable wanted, RowTally tally, FaultList faults)
{
    private static readonly HeadingSet Reference = new(
        "booking",
        "bookingno",
        "bookingnumber",
        "bookingref",
        "bookingid",
        "reference",
        "ref",
        "id"
    );

    private readonly Dictionary<ulong, int> rowLines = [];
    private readonly Dictionary<string, int> containerLines = [];

    public IEnumerable<Row> Watched(IEnumerable<Row> rows)
    {
        var isCounted = wanted.Measure == TableMeasure.Containers && table.Layout.Header is not null;
        var statuses = isCounted ? StatusColumn.AllIn(table.Layout.Header!) : [];
        var number = ContainerNumbers.ColumnIn(table, wanted);
        if (number is not null)
        {
            WarnIfValueIsNoCount(number.Value);
        }

        // Without a reference, or with a row for each container, rows may well be the same.
        var areDistinct = isCounted && !wanted.Source.CountsRows && table.Layout.Header!.FilledTexts.Any(Reference.Matches);
        foreach (var row in rows)
        {
            foreach (var status in statuses)
            {
                status.Count(row);
            }

            // One warning of each kind is enough.
            if (number is not null && WarnsOfRepeat(row, number.Value))
            {
                number = null;
            }

            areDistinct = areDistinct && !WarnsOfCopy(row);
            yield return row;
        }

        tally.Statuses = statuses;
        statuses.ForEach(status => status.WarnOfDoubtful(table.Layout, wanted.Source, faults));
    }

    // A row with a container's number stands for one, so a larger value is something else, such as the year that it was built.
    private void WarnIfValueIsNoCount(int numberColumn)
    {
        if (table.Layout is not { IsLong: true, Values: [var value], Header: { } header })
        {
            return;
        }

        var containers = table.Sample.Where(row => ContainerNumbers.IsOne(row[numberColumn].Text));
        if (containers.FirstOrDefault(row => Numbers.Parse(row[value].Text) > 1) is { } several)
        {
            faults.ContainerCountedAsSeveral(several.PlaceOf(value), several[value].Text, header[value].Text, wanted.Source);
        }
    }

    private bool WarnsOfRepeat(Row row, int column)
    {
        var number = row[column].Text;
        if (containerLines.TryGetValue(number, out var firstLine) && ContainerNumbers.IsOne(number))
        {
            faults.ContainerListedTwice(row.PlaceOf(column), number, firstLine);
            return true;
        }

        containerLines[number] = row.Line;
        return false;
    }

    private bool WarnsOfCopy(Row row)
    {
        var print = FingerprintOf(row);
        if (rowLines.TryGetValue(print, out var firstLine))
        {
            faults.RowIsCopy(row.PlaceOf(0), firstLine);
            return true;
        }

        rowLines.Add(print, row.Line);
        return false;
    }

    // FNV-1a, so that a million rows need not be kept to be compared.
    private static ulong FingerprintOf(Row row)
    {
        const ulong Prime = 1099511628211;
        var hash = 14695981039346656037;
        foreach (var cell in row.Cells)
        {
            foreach (var c in cell.Text)
            {
                hash = unchecked((hash ^ c) * Prime);
            }

            hash = unchecked(hash * Prime);
        }

        return hash;
    }
}
