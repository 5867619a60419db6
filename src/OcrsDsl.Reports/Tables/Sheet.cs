using System.Text;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using OcrsDsl.Scenarios;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Reports;

/// <summary>Writes one table as a sheet. Text is stored as text, never as a formula.</summary>
internal static class Sheet
{
    // Widths are in characters. The narrowest column still shows a number.
    private const int NarrowestColumn = 13;
    private const int WidestColumn = 45;
    private const int ColumnPadding = 2;
    private const int RowsMeasured = 100;

    public static void Write(Table table, WorksheetPart part)
    {
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Excel.Worksheet());
        writer.WriteElement(FrozenHeadings());
        writer.WriteElement(new Excel.Columns(table.Columns.Select((_, column) => SizedColumn(table, column))));

        writer.WriteStartElement(new Excel.SheetData());
        uint number = 1;
        writer.WriteElement(new Excel.Row(table.Columns.Select(HeadingCell)) { RowIndex = number });
        foreach (var row in table.Rows)
        {
            number++;
            writer.WriteElement(new Excel.Row(row.Select(CellOf)) { RowIndex = number });
        }

        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private static Excel.SheetViews FrozenHeadings()
    {
        var pane = new Excel.Pane
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            State = Excel.PaneStateValues.Frozen,
        };
        return new(new Excel.SheetView(pane) { WorkbookViewId = 0 });
    }

    private static Excel.Column SizedColumn(Table table, int column)
    {
        var texts = table.Rows.Take(RowsMeasured).Select(row => row[column]).OfType<string>();
        var longest = texts.Append(table.Columns[column]).Max(text => text.Length);
        var number = (uint)column + 1;
        return new()
        {
            Min = number,
            Max = number,
            CustomWidth = true,
            Width = Math.Clamp(longest + ColumnPadding, NarrowestColumn, WidestColumn),
        };
    }

    private static Excel.Cell HeadingCell(string heading)
    {
        var cell = TextCell(heading);
        cell.StyleIndex = SheetStyles.Heading;
        return cell;
    }

    private static Excel.Cell CellOf(object? cell)
    {
        if (cell is string text)
        {
            return TextCell(text);
        }

        return Table.NumberIn(cell) is { } number ? new(new Excel.CellValue(Numbers.Exact(number))) : new();
    }

    private static Excel.Cell TextCell(string text)
    {
        var legal = string.Concat(text.EnumerateRunes().Select(rune => IsLegalInXml(rune) ? rune.ToString() : " "));
        return new(new Excel.InlineString(new Excel.Text(legal))) { DataType = Excel.CellValues.InlineString };
    }

    private static bool IsLegalInXml(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);
}
