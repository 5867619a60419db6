namespace OcrsDsl.Scenarios;

/// <summary>Finds a table's header below any titles, and tells long, wide and matrix tables apart.</summary>
internal sealed class LayoutFinder(TableSource source, TableShape shape, string path, NameIndex names, int periods, FaultList faults)
{
    public const int SampleRows = 200;
    private const int DeepestHeader = 50;

    private int KeyCount => shape.Axis == Axis.Lane ? 2 : 1;

    /// <summary>The layout, or null where the rows do not look like this table at all.</summary>
    public Layout? Find(IReadOnlyList<Row> sample)
    {
        for (var i = 0; i < sample.Count && i < DeepestHeader; i++)
        {
            var (row, below) = (sample[i], sample.Skip(i + 1).ToList());

            // A title may use the words of a header, as in "From, 1 May, To, 31 May".
            if (
                !IsData(row)
                && Keys(row) is not null
                && below.Take(DeepestHeader).TakeWhile(next => !IsData(next)).Any(next => Keys(next) is not null)
            )
            {
                continue;
            }

            if ((Long(row, below) ?? Matrix(i > 0 ? sample[i - 1] : null, row, below)) is { } layout)
            {
                return layout;
            }

            // Going on past a row of data would skip it as if it were a title.
            if (IsData(row))
            {
                return i == 0 ? Headless(row) : null;
            }
        }

        return null;
    }

    public string Expected =>
        shape.Axis == Axis.Lane
            ? $"It needs the headings 'origin' and 'destination', or a matrix with ports down the side and across the top. Name other headings so: {source.Example("origin: HEADING, destination: HEADING")}."
            : $"It needs the heading '{(shape.Axis == Axis.Port ? "port" : "group")}'. Name another heading so: {source.Example("port: HEADING")}.";

    public bool IsData(Row row) =>
        row.Filled.Count() > KeyCount
        && row.Filled.Any(column => names.Find(row[column].Text) is not null)
        && row.Filled.Any(column => CellNumbers.IsNumber(row[column]));

    private int[]? Keys(Row header)
    {
        int?[] found =
            shape.Axis == Axis.Lane
                ?
                [
                    Headings.Find(header, source["origin"], Headings.Origin),
                    Headings.Find(header, source["destination"], Headings.Destination),
                ]
                : [Headings.Find(header, source["port"], shape.Axis == Axis.Port ? Headings.Port : Headings.Group)];
        return found.Contains(null) || found.Distinct().Count() < found.Length ? null : [.. found.OfType<int>()];
    }

    private Layout? Long(Row header, List<Row> below)
    {
        if (Keys(header) is not { } keys)
        {
            return null;
        }

        var others = header.Filled.Except(keys).ToList();
        if (others.Count == 0)
        {
            return null;
        }

        var value = Named(header, "value");
        var period = shape.Timing == Timing.Constant ? null : Named(header, "period") ?? Headings.Find(header, null, Headings.Period);
        if (period == value)
        {
            period = null;
        }

        if (shape.Timing != Timing.Constant && period is null && value is null && PeriodColumns(header, others) is { } dated)
        {
            // Among periods, a column of numbers under any other heading may be a period that was mistyped.
            foreach (
                var column in others
                    .Except(dated)
                    .Where(column =>
                        (column > dated[0] || IsPeriodHeading(header[column].Text))
                        && !Headings.IsTotal(header[column].Text)
                        && HoldsNumbers(below, column)
                    )
            )
            {
                faults.Add(
                    FaultKind.Assumed,
                    header.PlaceOf(column),
                    $"The column {Wording.Quote(header[column].Text)} was left out, as its heading is not a period."
                );
            }

            return new(header, header.Line + 1, keys, null, [.. dated], Across.Periods);
        }

        var year = shape.Timing == Timing.History && period is not null ? Headings.Find(header, null, Headings.Year) : null;
        others.RemoveAll(column => column == period || column == year);
        value ??= ValueColumn(header, others, below);
        if (
            shape.Timing == Timing.ByPeriod
            && period is null
            && others.FindAll(column => column != value && HoldsPeriods(below, column)) is [var unread, ..]
        )
        {
            faults.Add(
                FaultKind.Assumed,
                header.PlaceOf(unread),
                $"Each value was taken to hold in every period. If {Wording.Quote(header[unread].Text)} is the period, write {source.Example("period: " + header[unread].Text)}."
            );
        }

        if (source["value"] is null)
        {
            WarnOfOtherMeaning(header, value.Value, others, below);
        }

        return new(header, header.Line + 1, keys, period, [value.Value]) { Year = year };
    }

    // Naming the value column confirms the choice, and silences both.
    private void WarnOfOtherMeaning(Row header, int value, List<int> columns, List<Row> below)
    {
        var confirm = $"Confirm it with {source.Example("value: " + header[value].Text)}.";
        if (Headings.IsOfAnotherKey(header[value].Text, path))
        {
            faults.Add(
                FaultKind.Assumed,
                header.PlaceOf(value),
                $"'{path}' was read from the column {Wording.Quote(header[value].Text)}, which sounds like something else. {confirm}"
            );
        }

        foreach (
            var column in columns.Where(column =>
                shape.Timing == Timing.Constant
                && column != value
                && Headings.Period.Contains(Headings.Plain(header[column].Text))
                && below.Where(IsData).Select(row => row[column].Text).Distinct().Count() > 1
            )
        )
        {
            faults.Add(
                FaultKind.Assumed,
                header.PlaceOf(column),
                $"'{path}' does not vary by period, so {Wording.Quote(header[column].Text)} was left out. {confirm}"
            );
        }
    }

    private List<int>? PeriodColumns(Row header, List<int> columns)
    {
        var dated = columns.FindAll(column => IsPeriodHeading(header[column].Text));
        if (shape.Timing == Timing.History && dated.Count > 0)
        {
            dated = [.. dated.GroupBy(column => Headings.Stem(header[column].Text)).OrderByDescending(alike => alike.Count()).First()];
        }

        return dated.Count > 1 || (columns is [var only] && Headings.PeriodOf(header[only].Text) <= periods) ? dated : null;
    }

    private bool IsPeriodHeading(string heading) =>
        Headings.PeriodOf(heading) is not null || (shape.Timing == Timing.History && Headings.IsPastPeriod(heading));

    private bool HoldsPeriods(List<Row> rows, int column) =>
        rows.Exists(IsData)
        && rows.Where(IsData).All(row => Headings.PeriodOf(row[column].Text) is >= 1 and var period && period <= periods);

    private int? Named(Row header, string option) =>
        source[option] is not { } name
            ? null
            : Headings.Find(header, name, [])
                ?? throw new TableException(
                    name.Place,
                    $"'{source.Path}' has no column {name.Description}. {Wording.Suggest(name.Text, [.. header.Filled.Select(i => header[i].Text)])}"
                );

    private int ValueColumn(Row header, List<int> columns, List<Row> below)
    {
        if (columns.Count == 1)
        {
            return columns[0];
        }

        foreach (var usual in Headings.ValueOf(path))
        {
            if (Headings.Find(header, null, usual) is { } column && columns.Contains(column))
            {
                return column;
            }
        }

        var numeric = columns.Where(column => HoldsNumbers(below, column)).ToList();

        // The column that was meant may be one that is not filled in yet, or whose formulas failed.
        if (
            numeric is [var only]
            && columns.FindAll(column =>
                !Headings.Note.Contains(Headings.Plain(header[column].Text)) && below.TrueForAll(row => row[column].Text is "" or ['#', ..])
            )
                is [var empty, ..]
        )
        {
            faults.Add(
                FaultKind.Assumed,
                header.PlaceOf(only),
                $"'{path}' was read from {Wording.Quote(header[only].Text)}, as {Wording.Quote(header[empty].Text)} has no values. Confirm it with {source.Example("value: " + header[only].Text)}."
            );
        }

        return numeric.Count == 1
            ? numeric[0]
            : throw new TableException(
                header.PlaceOf(columns.FirstOrDefault()),
                columns.Count == 0
                    ? $"There is no column for the values of '{path}'."
                    : $"Any of {Wording.List(columns.Select(column => Wording.Quote(header[column].Text)))} could hold '{path}'. Name the column: {source.Example("value: " + header[numeric.Concat(columns).First()].Text)}."
            );
    }

    private static bool HoldsNumbers(List<Row> rows, int column) => rows.Exists(row => CellNumbers.IsNumber(row[column]));

    private Layout? Matrix(Row? above, Row header, List<Row> below)
    {
        if (shape.Axis != Axis.Lane || below.Count == 0 || source["value"] is not null)
        {
            return null;
        }

        // R leaves the corner out, so its header is one cell short.
        if (below[0].Cells.Length == header.Cells.Length + 1 && header.Cells.All(cell => names.Find(cell.Text) is not null))
        {
            header = header with { Cells = [new("", 1), .. header.Cells] };
        }

        // The side is the first column with ports below a heading that is neither a port nor a number.
        var side = below
            .Take(3)
            .SelectMany(row => row.Filled.Where(column => names.Find(row[column].Text) is not null))
            .Where(column => names.Find(header[column].Text) is null && !CellNumbers.IsNumber(header[column]))
            .DefaultIfEmpty(-1)
            .Min();
        var ports = header.Filled.Where(column => names.Find(header[column].Text) is not null).ToList();
        if (side < 0 || ports.Count == 0)
        {
            return null;
        }

        var across = header.Filled.Where(column => column > side || (column < side && ports[0] < side)).ToList();
        if (ports.Count * 2 < across.Count)
        {
            return null;
        }

        // Any other column of numbers is kept, so that a mistyped port is reported and not skipped.
        var values = across.Where(column =>
            ports.Contains(column) || (!Headings.IsTotal(header[column].Text) && HoldsNumbers(below, column))
        );
        var corner = new string([.. header[side].Text.TakeWhile(char.IsLetter)]);
        if (source.Rows is null && Headings.Destination.Contains(Headings.Plain(corner)))
        {
            throw new TableException(
                header.PlaceOf(side),
                $"The corner says {Wording.Quote(header[side].Text)}, so destinations may run down the side. Say which: {source.Example("rows: origins")} or 'rows: destinations'."
            );
        }

        if (
            source.Rows is null
            && (Label(above, column => column > side, Headings.Origin) ?? Label(below[0], column => column < side, Headings.Destination))
                is { } label
        )
        {
            throw new TableException(
                label,
                $"This label says that destinations may run down the side. Say which: {source.Example("rows: origins")} or 'rows: destinations'."
            );
        }

        return new(
            header,
            header.Line + 1,
            [side],
            null,
            [.. values],
            source.Rows == "destinations" ? Across.Origins : Across.Destinations
        );
    }

    private static Place? Label(Row? row, Func<int, bool> within, string[] words) =>
        row
            ?.Filled.Where(column => within(column) && words.Contains(Headings.Plain(row[column].Text)))
            .Select(Place? (column) => row.PlaceOf(column))
            .FirstOrDefault();

    private Layout? Headless(Row first)
    {
        var columns = first.Filled.ToArray();
        var timed = columns.Length == KeyCount + 2 && shape.Timing != Timing.Constant;
        if ((columns.Length != KeyCount + 1 && !timed) || columns.Take(KeyCount).Any(column => names.Find(first[column].Text) is null))
        {
            return null;
        }

        faults.Add(
            FaultKind.Assumed,
            first.PlaceOf(columns[0]),
            $"The table has no headings, so it was read as {(KeyCount == 2 ? "origin, destination" : "name")}, {(timed ? "period, " : "")}value. Add a row of headings to confirm."
        );
        return new(null, first.Line, [.. columns.Take(KeyCount)], timed ? columns[KeyCount] : null, [columns[columns.Length - 1]]);
    }
}
