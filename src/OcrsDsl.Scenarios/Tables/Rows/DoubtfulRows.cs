using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Warns of counted rows that an export holds but a plan should not: cancelled bookings, and a container listed twice.</summary>
internal sealed class DoubtfulRows(LaidOutGrid table, WantedTable wanted, FaultList faults)
{
    private static readonly HeadingSet Status = new("status", "state", "condition");

    private static readonly Regex NotToCount = new(
        @"\b(?:cancel|void|reject|declin|no[ -]?show|damage|(?:under|in|awaiting) repair|repair$|sold|scrap|lost|total loss)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    // The owner's code, the kind of equipment, a serial number and a check digit.
    private static readonly Regex ContainerNumber = new("^[A-Z]{3}[UJZ] ?[0-9]{6}[ -]?[0-9]$");

    private readonly HashSet<string> harmless = [];
    private readonly Dictionary<string, int> containerLines = [];

    public IEnumerable<Row> Watched(IEnumerable<Row> rows)
    {
        var isCounted = wanted.Measure == TableMeasure.Containers && table.Layout.Header is not null;
        var status = isCounted ? StatusColumn() : null;
        var number = isCounted && !wanted.HasLanes ? NumberColumn() : null;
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
}
