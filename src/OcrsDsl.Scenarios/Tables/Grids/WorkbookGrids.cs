using System.Globalization;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the sheets of an Excel workbook: stored values only, never formulas or macros.</summary>
internal sealed class WorkbookGrids(byte[] bytes, TableSource source)
{
    public static bool IsWorkbook(byte[] bytes) => IsXlsx(bytes) || IsXls(bytes);

    /// <summary>The sheet that the scenario names, or else every visible one.</summary>
    public IReadOnlyList<Grid> Open()
    {
        var sheets = Guarded(ListSheets);
        if (source["sheet"] is not { } named)
        {
            return [.. sheets.Where(sheet => sheet.IsVisible).Select(GridOf)];
        }

        var chosen = sheets.Find(sheet => string.Equals(sheet.Name.Trim(), named.Text, StringComparison.OrdinalIgnoreCase));
        if (chosen is null)
        {
            throw WorkbookFaults.NoSuchSheet(named, source, sheets.ConvertAll(sheet => sheet.Name));
        }

        return [GridOf(chosen)];
    }

    private static bool IsXlsx(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsXls(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private List<SheetTab> ListSheets()
    {
        if (IsXlsx(bytes))
        {
            WorkbookSize.Check(bytes, source);
        }

        using var reader = CellReaders.ForWorkbook(bytes);
        var sheets = new List<SheetTab>();
        do
        {
            var isVisible = reader.VisibleState is null or "visible";
            sheets.Add(new SheetTab(sheets.Count, reader.Name ?? "", isVisible));
        } while (reader.NextResult());

        return sheets;
    }

    private Grid GridOf(SheetTab sheet) => new(sheet.Name, Separator: null, Rows(sheet));

    private IEnumerable<Row> Rows(SheetTab sheet)
    {
        using var reader = Guarded(() => CellReaders.ForWorkbook(bytes));
        var mergedLabels = Guarded(() =>
        {
            MoveTo(sheet, reader);
            return new MergedLabels(reader.MergeCells ?? []);
        });

        if ((long)reader.RowCount * reader.FieldCount > Limits.TableCells)
        {
            throw WorkbookFaults.SheetTooLarge(source, reader.RowCount, reader.FieldCount);
        }

        var line = 0;
        while (Guarded(() => NextCells(reader)) is { } cells)
        {
            line++;
            if (Array.Exists(cells, cell => !cell.IsBlank))
            {
                mergedLabels.FillIn(line, cells);
                yield return new Row(source.Path, line, cells, reader.Name);
            }
        }
    }

    private static void MoveTo(SheetTab sheet, IExcelDataReader reader)
    {
        for (var i = 0; i < sheet.Position; i++)
        {
            reader.NextResult();
        }
    }

    /// <summary>The cells of the next row, or null at the end of the sheet.</summary>
    private static Cell[]? NextCells(IExcelDataReader reader)
    {
        if (!reader.Read())
        {
            return null;
        }

        var cells = new Cell[reader.FieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = CellOf(reader.GetValue(i), column: i + 1);
        }

        return cells;
    }

    private static Cell CellOf(object? value, int column) =>
        value switch
        {
            null => new Cell("", column),
            double number => new Cell(Numbers.Exact(number), column, number),
            int number => new Cell(Numbers.Exact(number), column, number),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), column),
            _ => new Cell(Cell.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""), column),
        };

    // A damaged workbook surfaces as almost any exception of the zip, XML or Excel readers.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not TableException)
        {
            throw WorkbookFaults.Damaged(source);
        }
    }

    private sealed record SheetTab(int Position, string Name, bool IsVisible);
}
