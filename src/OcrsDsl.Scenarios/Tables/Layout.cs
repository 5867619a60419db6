namespace OcrsDsl.Scenarios;

/// <summary>Which of a table's columns hold what.</summary>
/// <param name="Header">The row of headings, or null where the data starts at once.</param>
/// <param name="FirstLine">The line from which rows are data.</param>
/// <param name="Keys">The columns that name a row's port, or its origin and destination.</param>
/// <param name="Period">The column of periods in a long series.</param>
/// <param name="Values">The columns of values.</param>
/// <param name="Across">What the value columns' headings name, where there are several.</param>
internal sealed record Layout(Row? Header, int FirstLine, int[] Keys, int? Period, int[] Values, Across Across = Across.Nothing)
{
    /// <summary>The column of years in a history whose weeks or months start again each year.</summary>
    public int? Year { get; init; }

    public bool IsMatrix => Across is Across.Destinations or Across.Origins;
}

internal enum Across
{
    Nothing,
    Periods,
    Destinations,
    Origins,
}
