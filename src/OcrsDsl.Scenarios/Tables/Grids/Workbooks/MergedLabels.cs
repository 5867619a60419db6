using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>A label merged down a column, such as an origin beside its destinations, belongs to each of its rows.</summary>
internal sealed class MergedLabels(CellRange[] merges)
{
    // A range counts its rows from 0, and lines count from 1.
    private readonly ILookup<int, CellRange> byFirstLine = merges
        .Where(range => range.ToRow > range.FromRow)
        .ToLookup(range => range.FromRow + 1);

    private readonly Dictionary<int, CarriedLabel> byColumn = [];

    /// <summary>Puts labels from above into a row's blank cells. Rows must come from the top down.</summary>
    public void FillIn(int line, Cell[] cells)
    {
        foreach (var label in byColumn.Values)
        {
            if (line <= label.LastLine && cells[label.Column].IsBlank)
            {
                cells[label.Column] = label.Cell;
            }
        }

        foreach (var range in byFirstLine[line])
        {
            var column = range.FromColumn;
            var isLabel = column >= 0 && column < cells.Length && cells[column].Number is null;
            if (isLabel)
            {
                byColumn[column] = new CarriedLabel(cells[column], column, LastLine: range.ToRow + 1);
            }
        }
    }

    private readonly record struct CarriedLabel(Cell Cell, int Column, int LastLine);
}
