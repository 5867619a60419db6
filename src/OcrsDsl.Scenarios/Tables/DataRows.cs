using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Chooses the sheet that holds a table, and tells its rows of data from totals and notes.</summary>
internal static class DataRows
{
    private static readonly Regex SpreadsheetError = new("^#(?:N/A|NV|[A-Z/0]+[!?]|#+)$");
    private static readonly Regex Remark = new(
        "^(?:source|note|comment|remark)s? ?:",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>The one grid that fits, with its layout. A sheet named after the key wins.</summary>
    public static (Grid Grid, Layout Layout) Choose(
        IReadOnlyList<Grid> grids,
        TableSource source,
        string path,
        Func<IReadOnlyList<Row>, Layout?> find,
        Predicate<Row> isData,
        string expected,
        FaultList faults
    )
    {
        var samples = grids
            .Select(grid => (Grid: grid, Rows: grid.Rows.Take(LayoutFinder.SampleRows).ToList()))
            .Where(sample => sample.Rows.Count > 0)
            .ToList();
        if (samples.Count == 0)
        {
            throw new TableException(Place.StartOf(source.Path), "The table is empty.");
        }

        var named = samples.FindAll(sample =>
            Headings.Plain(sample.Grid.Sheet ?? "") is var sheet
            && (sheet == Headings.Plain(path) || sheet == Headings.Plain(path.Split('.').Last()))
        );
        var fitting =
            named.Count == 1 ? named
            : samples.Count == 1 ? samples
            : samples.FindAll(sample => MayFit(find, sample.Rows));
        if (fitting.Count > 1)
        {
            throw new TableException(
                source.NamedAt,
                $"Any of the sheets {Wording.List(fitting.Select(sample => Wording.Quote(sample.Grid.Sheet!)))} could hold '{path}'. Name one: {source.Example("sheet: " + fitting[0].Grid.Sheet)}."
            );
        }

        // The sheet that was meant may be one whose header is wrong.
        var (chosen, rows) = fitting.Concat(samples.Where(sample => sample.Rows.Exists(isData))).Concat(samples).First();
        if (
            fitting.Count == 1
            && named.Count != 1
            && samples.Find(sample => sample.Grid != chosen && sample.Rows.Exists(isData)).Grid is { } other
        )
        {
            faults.Add(
                FaultKind.Assumed,
                source.NamedAt,
                $"'{path}' was read from the sheet {Wording.Quote(chosen.Sheet!)}, and not from {Wording.Quote(other.Sheet!)}. Confirm it with {source.Example("sheet: " + chosen.Sheet)}."
            );
        }

        return (chosen, find(rows) ?? throw new TableException(rows[0].PlaceOf(0), $"Cannot find the header of '{path}'. {expected}"));
    }

    public static IEnumerable<Row> Of(Grid grid, Layout layout, Func<string, bool> isName, FaultList faults)
    {
        var width = layout.Header is { } header ? Math.Max(header.Filled.Last(), layout.Keys.Max()) + 1 : layout.Values.Max() + 1;
        var errors = faults.Errors;
        var (any, ragged, split) = (false, false, (Place?)null);
        var next = layout.Values[0] + 1;
        foreach (var row in grid.Rows.Where(row => row.Line >= layout.FirstLine))
        {
            var key = row[layout.Keys[0]].Text;
            if (
                !isName(key)
                && (
                    Headings.IsTotal(key)
                    || Headings.IsTotal(row[row.Filled.First()].Text)
                    || key == layout.Header?[layout.Keys[0]].Text && RepeatsHeader(row, layout.Header)
                )
            )
            {
                continue;
            }

            if (layout.Period is { } period && row[period].Text is [> '9', ..] label && Headings.IsTotal(label))
            {
                continue;
            }

            if (!isName(key) && (IsNote(row, isName) || (row.Line == layout.FirstLine && IsUnits(row, layout, isName))))
            {
                faults.Add(
                    FaultKind.Assumed,
                    row.PlaceOf(row.Filled.First()),
                    $"This row was skipped as a note: {Wording.Quote(row[row.Filled.First()].Text)}."
                );
            }
            else if (Overflow(row, grid, layout, width) is { } column)
            {
                faults.Add(
                    FaultKind.TableLayout,
                    row.PlaceOf(column),
                    $"{Wording.Quote(row[column].Text)} stands under no heading.{(grid.Separator == ',' ? " A comma inside a number splits it in two: use a decimal point, or put the number in quotes." : " Give its column one, or remove it.")}"
                );
            }
            else
            {
                any = true;
                ragged |= row.Cells.Length == next;
                split ??=
                    grid.Separator == ','
                    && layout.Across == Across.Nothing
                    && next != layout.Period
                    && !layout.Keys.Contains(next)
                    && Numbers.IsDigits(row[next - 1].Text)
                    && Numbers.IsDigits(row[next].Text)
                        ? row.PlaceOf(next)
                        : null;
                yield return row;
            }
        }

        // Where rows may end at their value, a row's length cannot show that a comma split one.
        if (ragged && split is { } place)
        {
            faults.Add(
                FaultKind.Assumed,
                place,
                "These digits were read as a cell of their own, which other rows lack. If they end the number before them, use a decimal point or put it in quotes."
            );
        }

        if (!any && faults.Errors == errors && layout.Header is { } only)
        {
            throw new TableException(only.PlaceOf(0), "The table has a header but no rows.");
        }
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

    private static bool RepeatsHeader(Row row, Row header) =>
        row.Filled.Select(i => row[i].Text).SequenceEqual(header.Filled.Select(i => header[i].Text));

    private static bool IsNote(Row row, Func<string, bool> isName)
    {
        var text = row[row.Filled.First()].Text;
        if (text[0] == '#')
        {
            return !SpreadsheetError.IsMatch(text);
        }

        if (row.Filled.Any(column => isName(row[column].Text)) && row.Filled.Any(column => CellNumbers.IsNumber(row[column])))
        {
            return false;
        }

        // A row of data written with the wrong separator is also one cell of text, but it starts with a name.
        return (text[0] == '*' && !isName(text.Trim('*')))
            || Remark.IsMatch(text)
            || (
                row.Filled.Count() == 1
                && text.Contains(" ")
                && !isName(text.Split(' ', ',', ';', '\t', '|')[0])
                && !isName(text.Split(',', ';', '\t', '|')[0])
            );
    }

    private static bool IsUnits(Row row, Layout layout, Func<string, bool> isName) =>
        row[layout.Keys[0]] is { IsBlank: true } or { IsDash: true }
        && !row.Filled.Any(column => isName(row[column].Text) || CellNumbers.IsNumber(row[column]));

    // The cell that shows a row to be wider than its header, which may have pushed a value into the next column.
    private static int? Overflow(Row row, Grid grid, Layout layout, int width)
    {
        for (var column = layout.Values[0]; column < row.Cells.Length; column++)
        {
            var unheaded =
                column >= width || (layout.Across != Across.Nothing && layout.Header![column].IsBlank && !layout.Keys.Contains(column));
            if (unheaded && (grid.Sheet is null || layout.Across != Across.Nothing) && CellNumbers.IsNumber(row[column]))
            {
                return column;
            }
        }

        var next = layout.Values[0] + 1;
        return
            grid.Separator == ','
            && row.Cells.Length > (layout.Header?.Cells.Length ?? width)
            && layout.Across == Across.Nothing
            && Numbers.IsDigits(row[next].Text)
            ? next
            : null;
    }
}
