using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Warns of counted rows that an export holds but a plan should not: cancelled bookings, and what is listed twice.</summary>
internal sealed class DoubtfulRows(LaidOutGrid table, WantedTable wanted, FaultList faults)
{
    private static readonly HeadingSet Status = new("status", "state", "condition");

    private static readonly Regex NotToCount = new(
        @"\b(?:cancel|void|reject|declin|no[ -]?show|damage|(?:under|in|awaiting) repair|repair$|sold|scrap|lost|total loss)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    // The owner's code, the kind of equipment, a serial number and a check digit.
    private static readonly Regex ContainerNumber = new("^[A-Z]{3}[UJZ] ?[0-9]{6}[ -]?[0-9]$");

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
    private readonly HashSet<string> harmless = [];
    private readonly Dictionary<string, int> containerLines = [];

    public IEnumerable<Row> Watched(IEnumerable<Row> rows)
    {
        var isCounted = wanted.Measure == TableMeasure.Containers && table.Layout.Header is not null;
        var status = isCounted ? StatusColumn() : null;
        var number = isCounted && !wanted.HasLanes ? NumberColumn() : null;

        // Without a reference, or with a row for each container, rows may well be the same.
        var areDistinct = isCounted && !wanted.Source.CountsRows && table.Layout.Header!.FilledTexts.Any(Reference.Matches);
        foreach (var row in rows)
        {
            // One warning of each kind is enough.
            if (status is not null && WarnsOfStatus(row, status.Value))
            {
                status = null;
            }

            if (number is not null && WarnsOfRepeat(row, number.Value))
            {
                number = null;
            }

            areDistinct = areDistinct && !WarnsOfCopy(row);
            yield return row;
        }
    }

    private int? StatusColumn()
    {
        var header = table.Layout.Header!;
        var headed = header.Filled.Where(column => Headings.Words(header[column].Text).Exists(Status.Matches)).ToList();
        return headed.Count == 0 || headed.Intersect(table.Layout.Side.Conditions).Any() ? null : headed[0];
    }

    private int? NumberColumn()
    {
        var first = table.Sample.FirstOrDefault(row => row.Line >= table.Layout.FirstLine);
        return first?.Filled.Where(column => ContainerNumber.IsMatch(first[column].Text)).Cast<int?>().FirstOrDefault();
    }

    private bool WarnsOfStatus(Row row, int column)
    {
        var text = row[column].Text;
        if (harmless.Contains(text))
        {
            return false;
        }

        if (NotToCount.IsMatch(text))
        {
            faults.StatusIsCounted(row.PlaceOf(column), text, table.Layout.Header![column].Text, wanted.Source);
            return true;
        }

        if (harmless.Count < Limits.PeriodLabels)
        {
            harmless.Add(text);
        }

        return false;
    }

    private bool WarnsOfRepeat(Row row, int column)
    {
        var number = row[column].Text;
        if (containerLines.TryGetValue(number, out var firstLine) && ContainerNumber.IsMatch(number))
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
