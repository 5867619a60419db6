namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads a lane, port or group table from a file, in stages: the bytes become grids; one grid is chosen and laid out; its rows
/// of data are streamed, and their values gathered; the labels of periods are placed in time; and the values fill the tables.
/// </summary>
internal sealed class TableFile(WantedTable wanted)
{
    private readonly TableContents contents = new(wanted);

    private FaultList Faults => contents.Faults;

    public TableContents Read(SourceFiles files)
    {
        try
        {
            var names = wanted.Names.Spellings.Concat(wanted.Context.AllTypes().Spellings).Concat(wanted.Context.Seasons);
            var grids = GridFile.Open(wanted.Source, names, files, Faults);
            if (grids.Count > 0)
            {
                Read(LayOut(grids));
            }
        }
        catch (TableException e)
        {
            e.AddTo(Faults);
        }

        return contents;
    }

    private LaidOutGrid LayOut(IReadOnlyList<Grid> grids)
    {
        if (wanted.Source.CountsRows && wanted.Measure is TableMeasure.Money or TableMeasure.Time)
        {
            throw ColumnFaults.CannotBeCounted(wanted);
        }

        if (wanted.Source.Repeats == Repeats.Mean && wanted.Shape.Number.Whole)
        {
            throw ColumnFaults.WholeNumbersHaveNoMean(wanted);
        }

        var finder = new LayoutFinder(wanted, Faults);
        var chosen = new GridChooser(wanted.Source, wanted.KeyPath, finder, Faults).Choose([.. grids.Select(new LaneColumn(wanted).Split)]);
        if ((wanted.IsHistory || wanted.IsArrivals) && !chosen.Layout.HasPeriods)
        {
            throw LayoutFaults.LacksPeriods(wanted);
        }

        return chosen;
    }

    private void Read(LaidOutGrid table)
    {
        var types = new RowTypes(table.Layout, wanted, Faults);
        contents.IsSplitByType = types.Split;
        contents.HasPeriods = table.Layout.HasPeriods;
        contents.HasPrices = table.Layout.Side.Price is not null;
        contents.Tally.Columns = ColumnUses.Of(table.Layout, wanted);
        contents.Tally.Sheet = table.Grid.Sheet;
        contents.MisreadTypes = types.Split ? [] : TypeColumns.PassedOverIn(table, wanted);

        var filter = new RowFilter(table.Layout, wanted.Source, Faults) { Types = wanted.Context.AllTypes() };
        var rows = new DataRows(table, wanted.IsName, filter, contents.Tally, Faults) { MayBeEmpty = wanted.Shape.IsList };
        var units = new UnitConverter(wanted.MayBeSplit ? wanted.Context : wanted.Context with { Types = [] }, Faults);
        var gatherer = new ValueGatherer(table, wanted, types, contents, Faults);
        var watched = new DoubtfulRows(table, wanted, contents.Tally, Faults).Watched(rows.Read());
        gatherer.Gather(new RowCurrencies(table.Layout, wanted, units).Checked(watched));

        var span = PeriodSpan.Place(gatherer.Periods, table, wanted, Faults);
        contents.FirstPeriod = span.First;
        contents.PastPeriods = wanted.IsHistory ? span.Count : null;
        contents.Tally.Cover(gatherer.Periods);
        new TableFiller(contents, span.Count, table, wanted, units, Faults).Fill(gatherer.Values, gatherer.Prices, gatherer.Weights);

        if (Faults.Errors == 0)
        {
            types.WarnIfMixed();
            WarnOfUncoveredPeriods(gatherer.Periods);
        }
    }

    private void WarnOfUncoveredPeriods(List<WrittenPeriod> periods)
    {
        if (periods.Count == 0 || wanted.IsHistory || wanted.IsArrivals || wanted.IsBySeason)
        {
            return;
        }

        if (periods.Min(period => period.Position) is not { } first || periods.Max(period => period.Position) is not { } last)
        {
            Faults.NoRowInHorizon(wanted);
        }
        else if (wanted.KeyPath == "demand.series")
        {
            WarnOfShortSeries(first + 1, last + 1);
        }
    }

    private void WarnOfShortSeries(int firstPeriod, int lastPeriod)
    {
        if (firstPeriod > 1)
        {
            Faults.SeriesStartsLate(wanted.Source.NamedAt, firstPeriod);
        }

        if (lastPeriod < wanted.Periods)
        {
            Faults.SeriesEndsEarly(wanted.Source.NamedAt, lastPeriod, wanted.Periods);
        }
    }
}
