namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads a lane, port or group table from a file, in stages: the bytes become grids; one grid is chosen and laid out;
/// its rows of data are told from the others; their values are gathered; and those fill the table.
/// </summary>
internal sealed class TableFile(TableSource source, TableShape shape, string path, NameIndex names, int periods, FaultList faults)
{
    private readonly WantedTable wanted = new(source, shape, path, names, periods);

    /// <summary>The off-diagonal cells of a matrix that were blank.</summary>
    public List<(TableKey Key, Place Place)> Blanks { get; private set; } = [];

    /// <summary>Whether the table is a sheet, in which an error such as #N/A reads as a blank.</summary>
    public bool IsWorkbook { get; private set; }

    /// <summary>The table, or after a fault as much of it as was read.</summary>
    public Table Read(SourceFiles files)
    {
        var table = new Table(wanted.Source.NamedAt);
        try
        {
            ReadInto(table, files);
        }
        catch (TableException e)
        {
            e.AddTo(faults);
        }

        return table;
    }

    private void ReadInto(Table table, SourceFiles files)
    {
        var grids = GridFile.Open(wanted.Source, files, faults);
        if (grids.Count == 0)
        {
            return;
        }

        var chosen = LayOut(grids);
        IsWorkbook = chosen.Grid.IsSheet;

        var rows = new DataRows(chosen, wanted.IsName, faults).Read();

        var periodIndex = new PeriodIndex(wanted, faults);
        var gatherer = new ValueGatherer(chosen, wanted, periodIndex, faults);
        Blanks = gatherer.Blanks;
        gatherer.Gather(rows);

        var entryLength = chosen.Layout.HasPeriods ? periodIndex.Count : 1;
        new TableFiller(table, entryLength, wanted, faults).Fill(gatherer.Values, chosen.Grid);

        if (chosen.Layout.HasPeriods && gatherer.Values.Count > 0)
        {
            WarnOfEarlyEnd(periodIndex.Latest);
        }
    }

    private LaidOutGrid LayOut(IReadOnlyList<Grid> grids)
    {
        var finder = new LayoutFinder(wanted, faults);
        var chosen = new GridChooser(wanted.Source, wanted.KeyPath, finder, faults).Choose(grids);
        if (wanted.IsHistory && !chosen.Layout.HasPeriods)
        {
            throw LayoutFaults.HistoryLacksPeriods(wanted.Source);
        }

        return chosen;
    }

    private void WarnOfEarlyEnd(int lastPeriod)
    {
        if (wanted.KeyPath == "demand.series" && faults.Errors == 0 && lastPeriod < wanted.Periods)
        {
            faults.SeriesEndsEarly(wanted.Source.NamedAt, lastPeriod, wanted.Periods);
        }
    }
}
