using System.Text;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using OcrsDsl.Scenarios;
using static System.FormattableString;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>Writes one table as a sheet. Text is stored as text, never as a formula.</summary>
internal sealed class Sheet(Table table)
{
    private readonly List<SheetColumn> columns = [.. table.Columns.Select((_, column) => SheetColumn.Of(table, column))];
    private readonly int rows = table.Rows.Count() + 1;

    /// <summary>All its cells, as a defined name refers to them.</summary>
    public string FixedRange => Invariant($"'{table.Name}'!$A$1:${columns[^1].Letters}${rows}");

    private string Range => Invariant($"A1:{columns[^1].Letters}{rows}");

    public void Write(WorksheetPart part)
    {
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Excel.Worksheet());
        writer.WriteElement(new Excel.SheetDimension { Reference = Range });
        writer.WriteElement(FrozenHeadings());
        writer.WriteElement(new Excel.Columns(columns.Select(Sized)));

        writer.WriteStartElement(new Excel.SheetData());
        uint number = 1;
        writer.WriteElement(RowOf(table.Columns.Select(heading => TextCell(heading, CellStyle.Heading)), number));
        foreach (var row in table.Rows)
        {
            number++;
            writer.WriteElement(RowOf(row.Zip(columns, CellOf), number));
        }

        writer.WriteEndElement();
        writer.WriteElement(new Excel.AutoFilter { Reference = Range });
        writer.WriteEndElement();
    }

    private static Excel.SheetViews FrozenHeadings()
    {
        var pane = new Excel.Pane
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = Excel.PaneValues.BottomLeft,
            State = Excel.PaneStateValues.Frozen,
        };
        return new(new Excel.SheetView(pane) { WorkbookViewId = 0 });
    }

    private static Excel.Column Sized(SheetColumn column, int place) =>
        new()
        {
            Min = (uint)place + 1,
            Max = (uint)place + 1,
            CustomWidth = true,
            Width = column.Width,
        };

    private static Excel.Cell CellOf(object? cell, SheetColumn column) =>
        cell switch
        {
            string text => TextCell(text, text.Length > column.Width ? CellStyle.WrappedText : CellStyle.Plain),
            DateOnly date => NumberCell(date.ToDateTime(TimeOnly.MinValue).ToOADate(), CellStyle.Date),
            int count => NumberCell(count, CellStyle.Plain),
            _ => Table.NumberIn(cell) is { } number ? NumberCell(number, column.FractionStyle) : new(),
        };

    private static Excel.Cell NumberCell(double number, CellStyle style) =>
        new(new Excel.CellValue(Numbers.Exact(number))) { StyleIndex = (uint)style };

    private static Excel.Cell TextCell(string text, CellStyle style)
    {
        var legal = string.Concat(text.EnumerateRunes().Select(rune => IsLegalInXml(rune) ? rune.ToString() : " "));
        return new(new Excel.InlineString(new Excel.Text(legal))) { DataType = Excel.CellValues.InlineString, StyleIndex = (uint)style };
    }

    private static bool IsLegalInXml(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);

    private Excel.Row RowOf(IEnumerable<Excel.Cell> cells, uint number)
    {
        var row = new Excel.Row { RowIndex = number };
        foreach (var (cell, column) in cells.Zip(columns))
        {
            cell.CellReference = Invariant($"{column.Letters}{number}");
            row.Append(cell);
        }

        return row;
    }
}
