namespace OcrsDsl.Scenarios;

/// <summary>Finds a table's header below any titles, and tells long, wide and matrix tables apart.</summary>
internal sealed class LayoutFinder(WantedTable wanted, FaultList faults) : ILayoutFinder
{
    // More rows than any block of titles takes.
    private const int DeepestHeader = 50;

    public Layout? Find(IReadOnlyList<Row> sample)
    {
        for (var i = 0; i < sample.Count && i < DeepestHeader; i++)
        {
            var candidate = HeaderCandidate.At(i, sample);
            if (IsTitleAboveHeader(candidate))
            {
                continue;
            }

            var layout = LongOrWide(candidate) ?? new MatrixLayoutFinder(candidate, wanted).Find();
            if (layout is not null)
            {
                return layout;
            }

            // Going on past a row of data would skip it as if it were a title.
            if (IsData(sample[i]))
            {
                return i == 0 && !wanted.Source.NeedsHeader ? WithoutHeader(sample[i]) : null;
            }
        }

        return null;
    }

    public bool IsData(Row row) => wanted.IsData(row);

    public TableException NoHeader(Place place) =>
        wanted.HasLanes ? LayoutFaults.NoLaneHeader(place, wanted) : LayoutFaults.NoPortOrGroupHeader(place, wanted);

    // A title may use the words of a header, as in "From, 1 May, To, 31 May".
    private bool IsTitleAboveHeader(HeaderCandidate candidate)
    {
        if (IsData(candidate.Header) || KeyColumns(candidate.Header) is null)
        {
            return false;
        }

        var rowsAboveData = candidate.Below.Take(DeepestHeader).TakeWhile(row => !IsData(row));
        return rowsAboveData.Any(row => KeyColumns(row) is not null);
    }

    private Layout? LongOrWide(HeaderCandidate candidate)
    {
        var keys = KeyColumns(candidate.Header) ?? GuessedKeyColumns(candidate);
        return keys is null ? null : new LongOrWideLayoutFinder(candidate, keys, wanted, faults).Find();
    }

    private int[]? KeyColumns(Row header) => wanted.HasLanes ? LaneColumns(header) : PortOrGroupColumn(header);

    // A column that the scenario names is never guessed.
    private int[]? GuessedKeyColumns(HeaderCandidate candidate)
    {
        var source = wanted.Source;
        var guesser = new KeyColumnGuesser(candidate, wanted);
        if (!wanted.HasLanes)
        {
            return wanted.Shape.Axis == Axis.Port && !source.Has("port") && guesser.Port() is { } port ? [port] : null;
        }

        var origin = candidate.Header.FindColumn(source["origin"], Headings.Origin);
        var destination = candidate.Header.FindColumn(source["destination"], Headings.Destination);
        origin ??= source.Has("origin") ? null : guesser.Origin();
        destination ??= source.Has("destination") ? null : guesser.Destination();
        return origin is null || destination is null || origin == destination ? null : [origin.Value, destination.Value];
    }

    private int[]? LaneColumns(Row header)
    {
        var origin = header.FindColumn(wanted.Source["origin"], Headings.Origin);
        var destination = header.FindColumn(wanted.Source["destination"], Headings.Destination);
        if (origin is null || destination is null || origin == destination)
        {
            return null;
        }

        return [origin.Value, destination.Value];
    }

    private int[]? PortOrGroupColumn(Row header)
    {
        var usual = wanted.Shape.Axis == Axis.Port ? Headings.Port : Headings.Group;
        var destination = wanted.IsArrivals ? header.FindColumn(wanted.Source["port"], Headings.Destination) : null;
        var column = destination ?? header.FindColumn(wanted.Source["port"], usual);
        return column is null ? null : [column.Value];
    }

    /// <summary>Reads the first row as names, then perhaps a period, then a value.</summary>
    private Layout? WithoutHeader(Row first)
    {
        var columns = first.Filled.ToArray();
        var keys = columns.Take(wanted.KeyCount).ToArray();
        var others = columns.Skip(wanted.KeyCount).ToArray();
        var hasPeriod = others.Length == 2 && wanted.VariesByPeriod;
        var hasOnlyValue = others.Length == 1;
        var startsWithNames = keys.All(column => wanted.IsName(first[column].Text));
        if (!startsWithNames || !(hasPeriod || hasOnlyValue))
        {
            return null;
        }

        faults.ReadWithoutHeadings(first.PlaceOf(keys[0]), wanted.HasLanes, hasPeriod);
        return new Layout(Header: null, first.Line, keys, [others.Last()]) { Period = hasPeriod ? others[0] : null };
    }
}
