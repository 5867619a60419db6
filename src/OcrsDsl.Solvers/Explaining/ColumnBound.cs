namespace OcrsDsl.Solvers;

/// <summary>The lower or the upper bound of a column.</summary>
internal readonly record struct ColumnBound(int Column, bool IsUpper);
