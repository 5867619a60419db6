namespace OcrsDsl.Scenarios;

/// <summary>Chooses the grid that holds a table: the sheet named after its key, or else the only one that fits.</summary>
internal sealed class GridChooser(TableSource source, string keyPath, ILayoutFinder finder, FaultList faults)
{
    // Enough rows to reach the deepest header, and to judge each column by what is below it.
    private const int SampleRows = 200;

    public LaidOutGrid Choose(IReadOnlyList<Grid> grids)
    {
        var samples = grids.Select(SampleOf).Where(sample => sample.Rows.Count > 0).ToList();
        if (samples.Count == 0)
        {
            throw LayoutFaults.EmptyTable(source);
        }

        var chosen = Choose(samples);
        var layout = finder.Find(chosen.Rows) ?? throw finder.NoHeader(chosen.Rows[0].PlaceOf(0));
        return new LaidOutGrid(chosen.Grid, layout, chosen.Rows);
    }

    private static GridSample SampleOf(Grid grid) => new(grid, [.. grid.Rows.Take(SampleRows)]);

    private GridSample Choose(List<GridSample> samples)
    {
        if (samples.Count == 1)
        {
            return samples[0];
        }

        var named = samples.FindAll(IsNamedAfterKey);
        if (named.Count == 1)
        {
            return named[0];
        }

        var fitting = samples.FindAll(MayFit);
        if (fitting.Count > 1)
        {
            throw WorkbookFaults.SeveralSheetsFit(source, keyPath, fitting.ConvertAll(sample => sample.Sheet));
        }

        // The sheet that was meant may be one whose header is wrong.
        if (fitting.Count == 0)
        {
            return samples.Find(HasData) ?? samples[0];
        }

        var chosen = fitting[0];
        if (samples.Find(sample => sample != chosen && HasData(sample)) is { } other)
        {
            faults.OtherSheetHasData(source, keyPath, chosen.Sheet, other.Sheet);
        }

        return chosen;
    }

    private bool IsNamedAfterKey(GridSample sample)
    {
        var sheet = Headings.Plain(sample.Sheet);
        var key = keyPath.Split('.').Last();
        return sheet == Headings.Plain(keyPath) || sheet == Headings.Plain(key);
    }

    private bool MayFit(GridSample sample)
    {
        try
        {
            return finder.Find(sample.Rows) is not null;
        }
        catch (TableException)
        {
            return true;
        }
    }

    private bool HasData(GridSample sample) => sample.Rows.Exists(finder.IsData);

    private sealed record GridSample(Grid Grid, List<Row> Rows)
    {
        public string Sheet => Grid.Sheet ?? "";
    }
}
