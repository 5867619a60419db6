namespace OcrsDsl.Scenarios;

/// <summary>Reads a table of ports into the mapping that the same ports would make in YAML.</summary>
internal sealed class PortListFile(TableSource source, FaultList faults)
{
    private const string Stock = "stock";

    private static readonly string[] OptionsOfOtherTables =
    [
        "origin",
        "destination",
        "period",
        "rows",
        "dates",
        "type",
        "season",
        "price",
        "weight",
        "unknown",
    ];

    private static readonly PortField[] Fields =
    [
        new("name", new HeadingSet("name", "portname"), Number: null),
        new("inland_time", new HeadingSet("inlandtime", "inland", "inlanddays"), ScenarioFormat.InlandTime),
        new(Stock, new HeadingSet("stock", "openingstock", "initialstock"), new NumberShape()),
    ];

    public TableContext Context { get; init; } = TableContext.None;

    public RowTally Tally { get; } = new(source.Path, "ports");

    private bool JoinsRows => source.Repeats == Repeats.Sum || source.CountsRows;

    /// <summary>A pair for each port; none after a fault that stops the reading.</summary>
    public IReadOnlyList<Pair> Read(SourceFiles files)
    {
        foreach (var option in OptionsOfOtherTables.Where(source.Has))
        {
            faults.OptionIsNotForPorts(source.PlaceOf(option), option);
        }

        try
        {
            var grids = GridFile.Open(source, [], files, faults);
            return grids.Count == 0
                ? []
                : ReadPorts(new GridChooser(source, "ports", new PortListLayoutFinder(source), faults).Choose(grids));
        }
        catch (TableException e)
        {
            e.AddTo(faults);
            return [];
        }
    }

    private List<Pair> ReadPorts(LaidOutGrid table)
    {
        var header = table.Layout.Header!;
        var codeColumn = table.Layout.Keys[0];
        var columns = FieldColumns(header, codeColumn);
        var filter = new RowFilter(table.Layout, source, faults);
        Tally.Sheet = table.Grid.Sheet;

        var rows = new DataRows(table, text => MayBeCode(text, header, codeColumn), filter, Tally, faults).Read();
        var ports = RowsByPort(rows, codeColumn);
        var coordinates = CoordinateColumns.In(header);
        WarnOfUnreadNumbers(table, columns, coordinates);

        Tally.Columns =
        [
            .. columns.Select(column => ColumnUses.Of(header, column.Index, column.Key)).Prepend(ColumnUses.Of(header, codeColumn, "port")),
        ];

        var numbers = new CellNumbers(source, table.Grid, new UnitConverter(Context, faults), faults);
        foreach (var row in ports.SelectMany(port => port))
        {
            foreach (var column in columns.Where(column => column.Numbers is not null))
            {
                numbers.Observe(row[column.Index], row.Line);
            }
        }

        return ports.ConvertAll(port => PortOf(port, codeColumn, columns, coordinates, numbers));
    }

    private List<List<Row>> RowsByPort(IEnumerable<Row> rows, int codeColumn)
    {
        var ports = new List<List<Row>>();
        var byCode = new Dictionary<string, List<Row>>();
        foreach (var row in rows)
        {
            var code = row[codeColumn];
            if (code.IsBroken)
            {
                faults.BrokenCell(FaultKind.UnknownName, row.PlaceOf(codeColumn), "A port", code);
                continue;
            }

            var spelling = NameIndex.LooseSpelling(code.Text);
            if (JoinsRows && byCode.TryGetValue(spelling, out var earlier))
            {
                earlier.Add(row);
                continue;
            }

            byCode[spelling] = [row];
            ports.Add(byCode[spelling]);

            // One port past the limit is enough to report it.
            if (ports.Count > Limits.Ports)
            {
                break;
            }
        }

        return ports;
    }

    // The option 'value' names the column of stock, and 'count' takes its place.
    private List<FieldColumn> FieldColumns(Row header, int codeColumn)
    {
        var columns = new List<FieldColumn>();
        foreach (var field in Fields.Where(field => field.Key != Stock || !source.CountsRows))
        {
            var named = field.Key == Stock ? header.ColumnNamedBy("value", source) : null;
            var isTaken = columns.Exists(column => column.Index == named);
            if (((isTaken ? null : named) ?? header.FindColumn(field.Headings)) is { } index && index != codeColumn)
            {
                columns.Add(new FieldColumn(field.Key, index, NumbersOf(field, header, index)));
            }
        }

        return columns;
    }

    private NumberColumn? NumbersOf(PortField field, Row header, int index)
    {
        if (field.Number is null)
        {
            return null;
        }

        var column = new NumberColumn(field.Number, Wording.Quote(field.Key), ValueHeadings.MeasureOf(field.Key));
        var hasStatedUnit = column.Measure == TableMeasure.Time && source.Unit is not null;
        return hasStatedUnit ? column with { Unit = source.Unit } : ValueColumn.WithUnitOfHeading(column, header, index, Context, faults);
    }

    private static bool MayBeCode(string text, Row header, int codeColumn)
    {
        if (text is "" or "-" or ['#', ..] || TotalWords.IsTotal(text) || text == header[codeColumn].Text)
        {
            return false;
        }

        // Alone on a row of a wider table, words with spaces between them are a note.
        return !text.Contains(" ") || header.FilledCount == 1;
    }

    // Stock under an unknown heading would otherwise be read as no stock.
    private void WarnOfUnreadNumbers(LaidOutGrid table, List<FieldColumn> columns, CoordinateColumns? coordinates)
    {
        if (source.Has("value") || source.CountsRows)
        {
            return;
        }

        var layout = table.Layout;
        var missing = Array.FindAll(Fields, field => field.Number is not null && !columns.Exists(column => column.Key == field.Key));
        var others = layout
            .Header!.Filled.Except(layout.Keys)
            .Except(layout.Side.Conditions)
            .Except(columns.Select(column => column.Index))
            .Where(column => column != coordinates?.Latitude && column != coordinates?.Longitude);
        var unread = others.Where(column => table.Sample.Any(row => row.Line >= layout.FirstLine && row[column].IsQuantity)).ToList();
        if (missing.Length > 0 && unread.Count > 0)
        {
            faults.PortNumbersUnread(layout.Header, unread, missing.Select(field => field.Key));
        }
    }

    private Pair PortOf(List<Row> rows, int codeColumn, List<FieldColumn> columns, CoordinateColumns? coordinates, CellNumbers numbers)
    {
        var code = new Scalar(rows[0].PlaceOf(codeColumn), rows[0][codeColumn].Text);
        var fields = new List<Pair>();
        foreach (var column in columns)
        {
            var given = rows.Select(row => ValueOf(row, column, numbers)).OfType<Scalar>().ToList();
            if (given.Count > 0)
            {
                fields.Add(new Pair(new Scalar(given[0].Place, column.Key), Joined(given, column.Key, code)));
            }
        }

        if (source.CountsRows)
        {
            fields.Add(new Pair(new Scalar(code.Place, Stock), new Scalar(code.Place, Numbers.Exact(rows.Count))));
        }

        fields.AddRange(coordinates?.Of(rows[0], faults) ?? []);
        return new Pair(code, new Mapping(rows[0].PlaceOf(0), fields));
    }

    private Scalar Joined(List<Scalar> given, string key, Scalar code)
    {
        if (key == Stock)
        {
            return given[0] with { Text = Numbers.Exact(given.Sum(stock => Numbers.Parse(stock.Text) ?? 0)) };
        }

        if (given.Find(other => !string.Equals(other.Text, given[0].Text, StringComparison.OrdinalIgnoreCase)) is { } odd)
        {
            faults.PortsDisagree(odd.Place, code.Text, key, given[0].Place.Line);
        }

        return given[0];
    }

    /// <summary>A cell as YAML would spell it, or null where it gives nothing.</summary>
    private static Scalar? ValueOf(Row row, FieldColumn column, CellNumbers numbers)
    {
        var cell = row[column.Index];
        var place = row.PlaceOf(column.Index);
        if (cell.IsDash)
        {
            return null;
        }

        if (column.Numbers is null)
        {
            return cell.IsBlank || cell.IsBroken ? null : new Scalar(place, cell.Text);
        }

        return numbers.Read(cell, place, column.Numbers) is { } number ? new Scalar(place, Numbers.Exact(number)) : null;
    }

    /// <summary>A key of a port in YAML, with the headings that stand for it and the numbers that it takes, if it is not text.</summary>
    private sealed record PortField(string Key, HeadingSet Headings, NumberShape? Number);

    private sealed record FieldColumn(string Key, int Index, NumberColumn? Numbers);
}
