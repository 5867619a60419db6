namespace OcrsDsl.Scenarios;

/// <summary>The grid that holds a table, with its layout.</summary>
internal sealed record LaidOutGrid(Grid Grid, Layout Layout);
