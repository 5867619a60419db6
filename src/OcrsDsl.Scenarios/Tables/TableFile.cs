namespace OcrsDsl.Scenarios;

/// <summary>Reads a lane, port or group table from a file.</summary>
internal sealed class TableFile(TableSource source, TableShape shape, string path, NameIndex names, int periods, FaultList faults)
{
    private const int NoPeriod = -1;
    private readonly List<Found> found = [];
    private readonly Dictionary<string, int> pastPeriods = [];
    private readonly string what = Wording.Quote(path);
    private int latest;

    /// <summary>The off-diagonal cells of a matrix that were blank.</summary>
    public List<(TableKey Key, Place Place)> Blanks { get; } = [];

    /// <summary>Whether the table is a sheet, in which an error such as #N/A reads as a blank.</summary>
    public bool IsWorkbook { get; private set; }

    public Table Read(SourceFiles files)
    {
        var table = new Table(source.NamedAt);
        try
        {
            if (Grid.Open(source, files, faults) is not { Count: > 0 } grids)
            {
                return table;
            }

            var finder = new LayoutFinder(source, shape, path, names, periods, faults);
            var (grid, layout) = DataRows.Choose(grids, source, path, finder.Find, finder.IsData, finder.Expected, faults);
            if (shape.Timing == Timing.History && layout.Period is null && layout.Across != Across.Periods)
            {
                throw new TableException(
                    source.NamedAt,
                    $"A history needs a column of periods, or one column for each. Name the column: {source.Example("period: HEADING")}."
                );
            }

            IsWorkbook = grid.Sheet is not null;
            var numbers = new CellNumbers(source, grid.Separator, faults);
            Gather(grid, layout, numbers);
            Fill(table, numbers, layout, grid.Sheet);
            WarnOfEarlyEnd(layout);
        }
        catch (TableException e)
        {
            e.AddTo(faults);
        }

        return table;
    }

    private static TableException TooManyValues(Place place) =>
        new(place, Invariant($"The table is past the limit of {Limits.TableValues:N0} values."), FaultKind.PastLimit);

    private void Gather(Grid grid, Layout layout, CellNumbers numbers)
    {
        // Where the count of rows is known, a table that is too large is refused before any is read.
        var expected = Math.Max(0L, grid.Height - layout.FirstLine + 1) * layout.Values.Length;
        found.Capacity = expected <= Limits.TableValues ? (int)expected : throw TooManyValues(Place.StartOf(source.Path));
        var headings = Array.ConvertAll(layout.Values, column => layout.Across switch
            {
                Across.Nothing => NoPeriod,
                Across.Periods => Period(layout.Header!, column),
                _ => Name(layout.Header!, column),
            });
        foreach (var row in DataRows.Of(grid, layout, text => names.Find(text) is not null, faults))
        {
            var first = Name(row, layout.Keys[0]);
            var second = layout.Keys.Length > 1 ? Name(row, layout.Keys[1]) : -1;
            var period = layout.Period is { } periodColumn ? Period(row, periodColumn, layout.Year) : NoPeriod;
            for (var i = 0; i < headings.Length && first is not null && second is not null && period is not null; i++)
            {
                if (headings[i] is not { } heading)
                {
                    continue;
                }

                var cell = row[layout.Values[i]];
                var key = layout.Across switch
                {
                    Across.Destinations => new TableKey(first.Value, heading),
                    Across.Origins => new TableKey(heading, first.Value),
                    _ => new TableKey(first.Value, second.Value),
                };
                if (
                    cell.IsDash || (key.First == key.Second && (!CellNumbers.IsNumber(cell) || !cell.Text.Any(c => c is >= '1' and <= '9')))
                )
                {
                    continue;
                }

                if (cell.IsBlank && layout.IsMatrix)
                {
                    Blanks.Add((key, row.PlaceOf(layout.Values[i])));
                    continue;
                }

                numbers.Observe(cell, row.Line);
                found.Add(
                    new(
                        key,
                        layout.Across == Across.Periods ? heading : period.Value,
                        row.Line,
                        cell.Column,
                        cell.Text,
                        cell.Number is not null
                    )
                );
            }

            if (found.Count + Blanks.Count > Limits.TableValues)
            {
                throw TooManyValues(row.PlaceOf(0));
            }
        }
    }

    private void Fill(Table table, CellNumbers numbers, Layout layout, string? sheet)
    {
        var length =
            layout.Period is null && layout.Across != Across.Periods ? 1
            : shape.Timing == Timing.History ? pastPeriods.Count
            : periods;
        foreach (var item in found)
        {
            var place = new Place(source.Path, item.Line, item.Column, sheet);
            if (
                numbers.Read(new(item.Text, item.Column, item.IsStored ? Numbers.Parse(item.Text) : null), place, shape.Number, what)
                is not { } number
            )
            {
                continue;
            }

            if (!table.Entries.TryGetValue(item.Key, out var entry))
            {
                if ((table.Entries.Count + 1L) * length > 2 * Limits.TableValues)
                {
                    throw new TableException(
                        place,
                        Invariant(
                            $"With its missing periods filled in, the table is past the limit of {2 * Limits.TableValues:N0} values."
                        ),
                        FaultKind.PastLimit
                    );
                }

                table.Entries[item.Key] = entry = new(place, new double[length], new int[length]);
            }

            var at = Math.Max(item.Period, 0);
            if (entry.Lines![at] > 0 && !source.SumsRepeats)
            {
                faults.Add(
                    FaultKind.Repeated,
                    place,
                    Invariant(
                        $"{names.Describe(item.Key)}{(length > 1 ? " in this period" : "")} is on line {entry.Lines[at]} and again on line {item.Line}. Keep one, or add them up with {source.Example("repeats: sum")}."
                    )
                );
                continue;
            }

            entry.Numbers[at] += number;
            entry.Lines[at] = item.Line;
            shape.Number.Admits(entry.Numbers[at], what, place, faults);
        }
    }

    private void WarnOfEarlyEnd(Layout layout)
    {
        if (
            path == "demand.series"
            && faults.Errors == 0
            && found.Count > 0
            && latest < periods
            && (layout.Period is not null || layout.Across == Across.Periods)
        )
        {
            faults.Add(
                FaultKind.Assumed,
                source.NamedAt,
                Invariant(
                    $"The series ends at period {latest}, so there is no demand from then to period {periods}. Add a 0 for the last period to confirm."
                )
            );
        }
    }

    private int? Name(Row row, int column) => names.Require(row[column].Text, row.PlaceOf(column), faults);

    private int? Period(Row row, int column, int? year = null)
    {
        var label = row[column].Text;
        var number = Headings.PeriodOf(label);
        if (shape.Timing == Timing.History && label.Length > 0)
        {
            label = (year is { } at ? row[at].Text + " " : "") + (number is { } plain ? Numbers.Exact(plain) : label.ToUpperInvariant());
            return pastPeriods.TryGetValue(label, out var known) ? known : pastPeriods[label] = pastPeriods.Count;
        }

        latest = Math.Max(latest, number ?? 0);
        if (number >= 1 && number <= periods)
        {
            return number - 1;
        }

        faults.Add(
            FaultKind.OutOfRange,
            row.PlaceOf(column),
            Invariant($"The period is {Wording.Quote(label)}, but must be a whole number from 1 to {periods}.")
        );
        return null;
    }

    // Kept small, as a table may have millions.
    private readonly record struct Found(TableKey Key, int Period, int Line, int Column, string Text, bool IsStored);
}
