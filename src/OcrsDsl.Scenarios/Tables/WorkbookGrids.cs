using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the sheets of an Excel workbook: stored values only, never formulas or macros.</summary>
internal static class WorkbookGrids
{
    public static IReadOnlyList<Grid> Open(byte[] bytes, TableSource source)
    {
        var sheets = Guarded(source, () =>
        {
            CheckSize(bytes, source);
            using var reader = Reader(bytes);
            var found = new List<(string Name, bool Visible)>();
            do
            {
                found.Add((reader.Name ?? "", reader.VisibleState is null or "visible"));
            } while (reader.NextResult());
            return found;
        });

        var grids = sheets.Select((sheet, i) => new Grid(sheet.Name, null, Rows(bytes, i, source))).ToList();
        if (source["sheet"] is not { } named)
        {
            return [.. grids.Where((_, i) => sheets[i].Visible)];
        }

        return grids.Find(grid => string.Equals(grid.Sheet!.Trim(), named.Text, StringComparison.OrdinalIgnoreCase)) is { } chosen
            ? [chosen]
            : throw new TableException(
                named.Place,
                $"'{source.Path}' has no sheet {named.Description}. {Wording.Suggest(named.Text, [.. sheets.Select(sheet => sheet.Name)])}"
            );
    }

    // The sizes a zip file declares can be false, so the parts are unpacked and counted.
    private static void CheckSize(byte[] bytes, TableSource source)
    {
        if (bytes[0] != 'P')
        {
            return;
        }

        using var zip = new ZipArchive(new MemoryStream(bytes));
        var buffer = new byte[1 << 16];
        var total = 0L;
        foreach (var entry in zip.Entries)
        {
            // Sheets are streamed, but shared text and styles are held in memory.
            var held =
                entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase)
                || entry.Name.StartsWith("styles", StringComparison.OrdinalIgnoreCase);
            var most = Math.Min(Limits.UnpackedWorkbookBytes, held ? total + Limits.WorkbookTextBytes : long.MaxValue);
            using var part = entry.Open();
            for (int count; (count = part.Read(buffer, 0, buffer.Length)) > 0; )
            {
                if ((total += count) > most)
                {
                    throw new TableException(
                        source.NamedAt,
                        $"'{source.Path}' unpacks past the limit of {Limits.Megabytes(Limits.UnpackedWorkbookBytes)}, or {Limits.Megabytes(Limits.WorkbookTextBytes)} of text or styles. Save the sheet as CSV.",
                        FaultKind.PastLimit
                    );
                }
            }
        }
    }

    private static IEnumerable<Row> Rows(byte[] bytes, int sheet, TableSource source)
    {
        using var reader = Guarded(source, () => Reader(bytes));
        var merges = Guarded(source, () =>
        {
            for (var i = 0; i < sheet; i++)
            {
                reader.NextResult();
            }

            return (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        });
        if ((long)reader.RowCount * reader.FieldCount > Limits.TableCells)
        {
            throw new TableException(
                source.NamedAt,
                Invariant(
                    $"A sheet of '{source.Path}' spans {reader.RowCount:N0} rows by {reader.FieldCount:N0} columns, past the limit of {Limits.TableCells:N0} cells."
                ),
                FaultKind.PastLimit
            );
        }

        // A label merged down a column, such as an origin beside its destinations, belongs to each of its rows.
        var carried = new Dictionary<int, (int LastLine, Cell Cell)>();
        for (var line = 1; Guarded(source, () => reader.Read() ? Cells(reader) : null) is { } cells; line++)
        {
            if (cells.All(cell => cell.IsBlank))
            {
                continue;
            }

            foreach (var pair in carried.Where(pair => line <= pair.Value.LastLine && cells[pair.Key].IsBlank))
            {
                cells[pair.Key] = pair.Value.Cell;
            }

            foreach (
                var range in merges[line]
                    .Where(range => range.FromColumn >= 0 && range.FromColumn < cells.Length && cells[range.FromColumn].Number is null)
            )
            {
                carried[range.FromColumn] = (range.ToRow + 1, cells[range.FromColumn]);
            }

            yield return new(source.Path, line, cells, reader.Name);
        }
    }

    private static Cell[] Cells(IExcelDataReader reader) =>
        [
            .. Enumerable
                .Range(0, reader.FieldCount)
                .Select(i =>
                    reader.GetValue(i) switch
                    {
                        null => new Cell("", i + 1),
                        double number => new Cell(Numbers.Exact(number), i + 1, number),
                        int number => new Cell(Numbers.Exact(number), i + 1, number),
                        DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), i + 1),
                        var other => new Cell(Grid.Clean(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""), i + 1),
                    }
                ),
        ];

    private static IExcelDataReader Reader(byte[] bytes) => ExcelReaderFactory.CreateReader(new MemoryStream(bytes), Grid.Configuration());

    // A damaged workbook surfaces as almost any exception of the zip, XML or Excel readers.
    private static T Guarded<T>(TableSource source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not TableException)
        {
            throw new TableException(
                source.NamedAt,
                $"Cannot read '{source.Path}' as an Excel workbook: it is damaged, protected or of another kind. Save it again as .xlsx or CSV.",
                FaultKind.Unreadable
            );
        }
    }
}
