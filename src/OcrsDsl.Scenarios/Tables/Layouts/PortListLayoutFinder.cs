namespace OcrsDsl.Scenarios;

/// <summary>Finds the header of a list of ports by its column of codes.</summary>
internal sealed class PortListLayoutFinder(TableSource source) : ILayoutFinder
{
    public Layout? Find(IReadOnlyList<Row> sample)
    {
        for (var i = 0; i < sample.Count; i++)
        {
            var row = sample[i];
            if (row.FindColumn(source["port"], Headings.Port) is { } code && !IsTitle(row, sample.Skip(i + 1)))
            {
                // With the last column as the value, only a number beyond the header stands under no heading.
                var side = new SideColumns { Conditions = SideColumns.ConditionColumns(row, source) };
                return Layout.Below(row, [code], [row.Filled.Last()]) with { Side = side };
            }
        }

        return null;
    }

    // No port is known yet to tell data by.
    public bool IsData(Row row) => false;

    public TableException NoHeader(Place place) => LayoutFaults.NoPortListHeader(place, source);

    private static bool IsTitle(Row row, IEnumerable<Row> below) => row.FilledCount == 1 && below.Any(other => other.FilledCount > 1);
}
