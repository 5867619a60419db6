namespace OcrsDsl.Scenarios;

/// <summary>A cell that holds one of a table's values, not yet read as a number. Kept small, as a table may have millions.</summary>
/// <param name="Key">The port, group or lane that it is for.</param>
/// <param name="Type">The position of its type of container, or 0 in a table that is not split.</param>
/// <param name="Period">The label of its period, or null in a table without periods.</param>
/// <param name="Line">Its line.</param>
/// <param name="Cell">The cell.</param>
internal readonly record struct ValueCell(TableKey Key, int Type, WrittenPeriod? Period, int Line, KeptCell Cell);
