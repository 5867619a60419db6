namespace OcrsDsl.Scenarios;

/// <summary>Reads a table of ports into the mapping that the same ports would make in YAML.</summary>
internal sealed class PortListFile(TableSource source, FaultList faults)
{
    private static readonly (string Key, string[] Headings)[] Columns =
    [
        ("name", ["name", "portname"]),
        ("inland_time", ["inlandtime", "inland"]),
        ("stock", ["stock", "openingstock", "initialstock"]),
    ];

    public IReadOnlyList<Pair> Read(SourceFiles files)
    {
        try
        {
            if (Grid.Open(source, files, faults) is not { Count: > 0 } grids)
            {
                return [];
            }

            var (grid, layout) = DataRows.Choose(
                grids,
                source,
                "ports",
                Find,
                _ => false,
                $"It needs the heading 'port' or 'code'. Name another heading so: {source.Example("port: HEADING")}.",
                faults
            );
            var columns = Columns
                .Select(column => (column.Key, At: Headings.Find(layout.Header!, null, column.Headings)))
                .Where(column => column.At is not null && column.At != layout.Keys[0])
                .ToList();
            var rows = DataRows.Of(grid, layout, text => MayBeCode(text, layout), faults).Take(Limits.Ports + 1).ToList();
            WarnOfUnread(layout, rows, [.. columns.Select(column => column.At!.Value)]);

            var numbers = new CellNumbers(source, grid.Separator, faults);
            foreach (var row in rows)
            {
                columns.FindAll(column => column.Key != "name").ForEach(column => numbers.Observe(row[column.At!.Value], row.Line));
            }

            return rows.ConvertAll(row => new Pair(
                new(row.PlaceOf(layout.Keys[0]), row[layout.Keys[0]].Text),
                new Mapping(row.PlaceOf(0), [.. columns.Select(column => Field(row, column.Key, column.At!.Value, numbers)).OfType<Pair>()])
            ));
        }
        catch (TableException e)
        {
            e.AddTo(faults);
            return [];
        }
    }

    // Alone on a row of a wider table, words with spaces between them are a note.
    private static bool MayBeCode(string text, Layout layout) =>
        text is not ("" or "-" or ['#', ..])
        && !Headings.IsTotal(text)
        && text != layout.Header![layout.Keys[0]].Text
        && (!text.Contains(" ") || layout.Header.Filled.Count() == 1);

    private Layout? Find(IReadOnlyList<Row> sample) =>
        sample
            .Select(
                (row, i) =>
                    (
                        Row: row,
                        Code: Headings.Find(row, source["port"], Headings.Port),
                        IsTitle: row.Filled.Count() == 1 && sample.Skip(i + 1).Any(below => below.Filled.Count() > 1)
                    )
            )
            .Where(header => header.Code is not null && !header.IsTitle)
            .Select(header => new Layout(header.Row, header.Row.Line + 1, [header.Code!.Value], null, [header.Row.Filled.Last()]))
            .FirstOrDefault();

    // Stock under an unknown heading would otherwise be read as no stock.
    private void WarnOfUnread(Layout layout, List<Row> rows, int[] read)
    {
        var header = layout.Header!;
        var missing = Columns
            .Skip(1)
            .Where(column => Headings.Find(header, null, column.Headings) is null)
            .Select(column => $"'{column.Key}'")
            .ToList();
        var unread = header
            .Filled.Except(read)
            .Except(layout.Keys)
            .Where(column => rows.Exists(row => CellNumbers.IsNumber(row[column])))
            .ToList();
        if (missing.Count > 0 && unread.Count > 0)
        {
            faults.Add(
                FaultKind.Assumed,
                header.PlaceOf(unread[0]),
                $"The numbers under {Wording.List(unread.Select(column => Wording.Quote(header[column].Text)))} were not read. If they hold {string.Join(" or ", missing)}, use that heading."
            );
        }
    }

    private static Pair? Field(Row row, string key, int column, CellNumbers numbers)
    {
        var (cell, place) = (row[column], row.PlaceOf(column));
        var text =
            cell.IsDash ? null
            : ScenarioFormat.Port.Find(key)!.Shape is not NumberShape shape ? (cell.IsBlank ? null : cell.Text)
            : numbers.Read(cell, place, shape, Wording.Quote(key)) is { } number ? Numbers.Exact(number)
            : null;
        return text is null ? null : new(new(place, key), new Scalar(place, text));
    }
}
