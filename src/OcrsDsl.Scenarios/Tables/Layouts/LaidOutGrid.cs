namespace OcrsDsl.Scenarios;

/// <summary>The grid that holds a table, with its layout and its first rows.</summary>
internal sealed record LaidOutGrid(Grid Grid, Layout Layout, IReadOnlyList<Row> Sample);
