namespace OcrsDsl.Scenarios;

/// <summary>Chooses the sheet that holds a table, and tells its rows of data from totals and notes.</summary>
internal static class DataRows
{
    /// <summary>The one grid that fits, with its layout. Among several sheets that fit, one named after the key wins.</summary>
    public static (Grid Grid, Layout Layout) Choose(IReadOnlyList<Grid> grids, TableSource source, string path, Func<IReadOnlyList<Row>, Layout?> find, string expected)
    {
        var samples = grids.Select(grid => (Grid: grid, Rows: grid.Rows.Take(LayoutFinder.SampleRows).ToList())).Where(sample => sample.Rows.Count > 0).ToList();
        if (samples.Count == 0)
            throw new TableException(Place.StartOf(source.Path), "The table is empty.");

        var fitting = samples.Count == 1 ? samples : samples.FindAll(sample => MayFit(find, sample.Rows));
        var named = fitting.FindAll(sample => Headings.Plain(sample.Grid.Sheet ?? "") is var sheet && (sheet == Headings.Plain(path) || sheet == Headings.Plain(path.Split('.').Last())));
        if (fitting.Count > 1 && named.Count != 1)
            throw new TableException(source.NamedAt, $"Any of the sheets {Wording.List(fitting.Select(sample => Wording.Quote(sample.Grid.Sheet!)))} could hold '{path}'. Name one: {source.Example("sheet: " + fitting[0].Grid.Sheet)}.");

        var (chosen, rows) = named.Concat(fitting).Concat(samples).First();
        return (chosen, find(rows) ?? throw new TableException(rows[0].PlaceOf(0), $"Cannot find the header of '{path}'. {expected}"));
    }

    public static IEnumerable<Row> Of(Grid grid, Layout layout, Func<string, bool> isName, FaultList faults)
    {
        var width = layout.Header is { } header ? header.Filled.Last() + 1 : layout.Values.Max() + 1;
        var errors = faults.Errors;
        var any = false;
        foreach (var row in grid.Rows.Where(row => row.Line >= layout.FirstLine))
        {
            var key = row[layout.Keys[0]].Text;
            if (!isName(key) && (Headings.IsTotal(row[row.Filled.First()].Text) || key == layout.Header?[layout.Keys[0]].Text && RepeatsHeader(row, layout.Header)))
                continue;

            if (!isName(key) && IsNote(row, isName))
            {
                faults.Add(FaultKind.Assumed, row.PlaceOf(row.Filled.First()), $"This row was skipped as a note: {Wording.Quote(row[row.Filled.First()].Text)}.");
            }
            else if (Overflow(row, grid, layout, width) is { } column)
            {
                faults.Add(FaultKind.TableLayout, row.PlaceOf(column), $"{Wording.Quote(row[column].Text)} stands under no heading.{(grid.Separator == ',' ? " A comma inside a number splits it in two: use a decimal point, or put the number in quotes." : " Give its column one, or remove it.")}");
            }
            else
            {
                any = true;
                yield return row;
            }
        }

        if (!any && faults.Errors == errors && layout.Header is { } only)
            throw new TableException(only.PlaceOf(0), "The table has a header but no rows.");
    }

    private static bool MayFit(Func<IReadOnlyList<Row>, Layout?> find, List<Row> rows)
    {
        try
        {
            return find(rows) is not null;
        }
        catch (TableException)
        {
            return true;
        }
    }

    private static bool RepeatsHeader(Row row, Row header) => row.Filled.Select(i => row[i].Text).SequenceEqual(header.Filled.Select(i => header[i].Text));

    // A row of data written with the wrong separator is also one cell of text, but it starts with a name.
    private static bool IsNote(Row row, Func<string, bool> isName) =>
        row[row.Filled.First()].Text is var text && (text[0] is '#' or '*' || (row.Filled.Count() == 1 && text.Contains(" ") && !isName(text.Split(' ', ',', ';', '\t', '|')[0])));

    // The cell that shows a row to be wider than its header, which may have pushed a value into the next column.
    private static int? Overflow(Row row, Grid grid, Layout layout, int width)
    {
        for (var column = layout.Values[0]; column < row.Cells.Length; column++)
        {
            var unheaded = column >= width || (layout.Across != Across.Nothing && layout.Header![column].IsBlank);
            if (unheaded && (grid.Sheet is null || layout.Across != Across.Nothing) && CellNumbers.IsNumber(row[column]))
                return column;
        }

        var next = layout.Values[0] + 1;
        return grid.Separator == ',' && row.Cells.Length > (layout.Header?.Cells.Length ?? width) && layout.Across == Across.Nothing && Numbers.IsDigits(row[next].Text) ? next : null;
    }
}
