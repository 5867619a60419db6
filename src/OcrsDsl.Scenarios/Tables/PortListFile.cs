namespace OcrsDsl.Scenarios;

/// <summary>Reads a table of ports into the mapping that the same ports would make in YAML.</summary>
internal sealed class PortListFile(TableSource source, FaultList faults)
{
    private static readonly PortField[] Fields =
    [
        new("name", new HeadingSet("name", "portname")),
        new("inland_time", new HeadingSet("inlandtime", "inland")),
        new("stock", new HeadingSet("stock", "openingstock", "initialstock")),
    ];

    /// <summary>A pair for each port; none after a fault that stops the reading.</summary>
    public IReadOnlyList<Pair> Read(SourceFiles files)
    {
        try
        {
            return ReadPorts(files);
        }
        catch (TableException e)
        {
            e.AddTo(faults);
            return [];
        }
    }

    private List<Pair> ReadPorts(SourceFiles files)
    {
        var grids = GridFile.Open(source, files, faults);
        if (grids.Count == 0)
        {
            return [];
        }

        var chosen = new GridChooser(source, "ports", new PortListLayoutFinder(source), faults).Choose(grids);
        var header = chosen.Layout.Header!;
        var codeColumn = chosen.Layout.Keys[0];
        var columns = FieldColumns(header, codeColumn);

        // One port past the limit is enough to report it.
        var dataRows = new DataRows(chosen, text => MayBeCode(text, header, codeColumn), faults);
        var rows = dataRows.Read().Take(Limits.Ports + 1).ToList();
        WarnOfUnreadNumbers(header, rows, [codeColumn, .. columns.Select(column => column.Index)]);

        var numbers = ObserveNumbers(chosen.Grid, rows, columns);
        return rows.ConvertAll(row => PortOf(row, codeColumn, columns, numbers));
    }

    private static List<FieldColumn> FieldColumns(Row header, int codeColumn)
    {
        var columns = new List<FieldColumn>();
        foreach (var field in Fields)
        {
            if (header.FindColumn(field.Headings) is { } column && column != codeColumn)
            {
                columns.Add(new FieldColumn(field, column));
            }
        }

        return columns;
    }

    private static bool MayBeCode(string text, Row header, int codeColumn)
    {
        if (text is "" or "-" or ['#', ..] || Headings.IsTotal(text) || text == header[codeColumn].Text)
        {
            return false;
        }

        // Alone on a row of a wider table, words with spaces between them are a note.
        return !text.Contains(" ") || header.FilledCount == 1;
    }

    // Stock under an unknown heading would otherwise be read as no stock.
    private void WarnOfUnreadNumbers(Row header, List<Row> rows, int[] readColumns)
    {
        var missing = Array.FindAll(Fields, field => field.Number is not null && header.FindColumn(field.Headings) is null);
        var otherColumns = header.Filled.Except(readColumns);
        var unread = otherColumns.Where(column => rows.Exists(row => row[column].IsNumber)).ToList();
        if (missing.Length > 0 && unread.Count > 0)
        {
            faults.PortNumbersUnread(header, unread, missing.Select(field => field.Key));
        }
    }

    private CellNumbers ObserveNumbers(Grid grid, List<Row> rows, List<FieldColumn> columns)
    {
        var numbers = new CellNumbers(source, grid, faults);
        var numberColumns = columns.FindAll(column => column.Field.Number is not null);
        foreach (var row in rows)
        {
            foreach (var column in numberColumns)
            {
                numbers.Observe(row[column.Index], row.Line);
            }
        }

        return numbers;
    }

    private static Pair PortOf(Row row, int codeColumn, List<FieldColumn> columns, CellNumbers numbers)
    {
        var fields = new List<Pair>();
        foreach (var column in columns)
        {
            var place = row.PlaceOf(column.Index);
            if (TextOf(row[column.Index], place, column.Field, numbers) is { } text)
            {
                fields.Add(new Pair(new Scalar(place, column.Field.Key), new Scalar(place, text)));
            }
        }

        var code = new Scalar(row.PlaceOf(codeColumn), row[codeColumn].Text);
        return new Pair(code, new Mapping(row.PlaceOf(0), fields));
    }

    /// <summary>A cell as YAML would spell it, or null where it gives nothing.</summary>
    private static string? TextOf(Cell cell, Place place, PortField field, CellNumbers numbers)
    {
        if (cell.IsDash)
        {
            return null;
        }

        if (field.Number is null)
        {
            return cell.IsBlank ? null : cell.Text;
        }

        var number = numbers.Read(cell, place, field.Number, Wording.Quote(field.Key));
        return number is null ? null : Numbers.Exact(number.Value);
    }

    /// <summary>A key of a port in YAML, with the headings that stand for it.</summary>
    private sealed record PortField(string Key, HeadingSet Headings)
    {
        /// <summary>The numbers it takes, or null if it is text.</summary>
        public NumberShape? Number { get; } = ScenarioFormat.Port.Find(Key)!.Shape as NumberShape;
    }

    private sealed record FieldColumn(PortField Field, int Index);
}
