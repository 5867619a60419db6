namespace OcrsDsl.Scenarios;

/// <summary>A cell that holds one of a table's values, not yet read as a number. Kept small, as a table may have millions.</summary>
/// <param name="Key">The port, group or lane that it is for.</param>
/// <param name="Period">The position of its period, or 0 in a table without periods.</param>
/// <param name="Line">Its line.</param>
/// <param name="Column">Its place in the line.</param>
/// <param name="Text">Its text.</param>
/// <param name="IsStored">Whether a workbook stored it as a number, which the text then spells exactly.</param>
internal readonly record struct ValueCell(TableKey Key, int Period, int Line, int Column, string Text, bool IsStored)
{
    public static ValueCell Of(Cell cell, int line, TableKey key, int period) =>
        new(key, period, line, cell.Column, cell.Text, IsStored: cell.Number is not null);

    public Cell ToCell() => new(Text, Column, IsStored ? Numbers.Parse(Text) : null);
}
