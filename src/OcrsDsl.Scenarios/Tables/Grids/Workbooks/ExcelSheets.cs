using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the sheets of an Excel workbook: stored values only, never formulas or macros.</summary>
internal sealed class ExcelSheets(byte[] bytes, TableSource source)
{
    // Formats below this number are built in, and show the currency of whoever opens the file.
    private const int FirstCustomFormat = 164;

    private readonly Dictionary<int, string?> currencyByFormat = [];

    // ExcelDataReader asks for Windows-1252 by number as soon as it is configured.
    static ExcelSheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Whether the workbook is .xlsx, in whose XML failed formulas can be found.</summary>
    public bool IsOpenXml { get; init; }

    public List<SheetTab> List()
    {
        using var reader = OpenReader();
        var sheets = new List<SheetTab>();
        do
        {
            var name = reader.Name ?? "";
            var isVisible = reader.VisibleState is null or "visible";
            var broken = new Lazy<BrokenFormulas>(() => IsOpenXml ? BrokenFormulas.Find(bytes, name) : new BrokenFormulas());
            sheets.Add(new SheetTab(name, isVisible, Rows(sheets.Count, broken)));
        } while (reader.NextResult());

        return sheets;
    }

    private IExcelDataReader OpenReader() =>
        ExcelReaderFactory.CreateReader(new MemoryStream(bytes), new ExcelReaderConfiguration { FallbackEncoding = Encoding.UTF8 });

    private IEnumerable<Row> Rows(int position, Lazy<BrokenFormulas> broken)
    {
        using var reader = OpenReader();
        for (var i = 0; i < position; i++)
        {
            reader.NextResult();
        }

        if ((long)reader.RowCount * reader.FieldCount > Limits.SheetCells)
        {
            throw WorkbookFaults.SheetTooLarge(source, reader.RowCount, reader.FieldCount);
        }

        var mergedLabels = new MergedLabels(reader.MergeCells ?? []);
        for (var line = 1; reader.Read(); line++)
        {
            var cells = CellsOf(reader);
            broken.Value.Mark(line, cells);
            if (Array.Exists(cells, cell => !cell.IsBlank))
            {
                mergedLabels.FillIn(line, cells);
                yield return new Row(source.Path, line, cells, reader.Name);
            }
        }
    }

    private Cell[] CellsOf(IExcelDataReader reader)
    {
        var cells = new Cell[reader.FieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            var column = i + 1;
            cells[i] = reader.GetValue(i) switch
            {
                null => new Cell("", column),
                double number => new Cell(Numbers.Exact(number), column, number, CurrencyShown(reader, i)),
                int number => new Cell(Numbers.Exact(number), column, number, CurrencyShown(reader, i)),
                DateTime date => new Cell(DateText.Iso(date), column),
                var other => new Cell(Cell.Clean(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""), column),
            };
        }

        return cells;
    }

    private string? CurrencyShown(IExcelDataReader reader, int field)
    {
        var format = reader.GetNumberFormatIndex(field);
        if (format < FirstCustomFormat)
        {
            return null;
        }

        if (!currencyByFormat.TryGetValue(format, out var currency))
        {
            currency = Currencies.InNumberFormat(reader.GetNumberFormatString(field) ?? "");
            currencyByFormat.Add(format, currency);
        }

        return currency;
    }
}
