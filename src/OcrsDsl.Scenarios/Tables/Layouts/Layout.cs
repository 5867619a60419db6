namespace OcrsDsl.Scenarios;

/// <summary>Which of a table's columns hold what.</summary>
/// <param name="Header">The row of headings, or null where the data starts at once.</param>
/// <param name="FirstLine">The line from which rows are data.</param>
/// <param name="Keys">The columns that name a row's port, or its origin and destination.</param>
/// <param name="Values">The columns of values; none where the rows are counted.</param>
internal sealed record Layout(Row? Header, int FirstLine, int[] Keys, int[] Values)
{
    /// <summary>What the value columns' headings name, where there are several.</summary>
    public Across Across { get; init; }

    /// <summary>The column of periods, or of seasons, in a long table.</summary>
    public int? Period { get; init; }

    /// <summary>The column of years in a table whose weeks or months start again each year.</summary>
    public int? Year { get; init; }

    public SideColumns Side { get; init; } = SideColumns.None;

    public bool IsLong => Across == Across.Nothing;

    public bool IsMatrix => Across is Across.Destinations or Across.Origins;

    public bool HasPeriods => Period is not null || Across == Across.Periods;

    /// <summary>The layout of a table whose data starts on the line below its header.</summary>
    public static Layout Below(Row header, int[] keys, int[] values) => new(header, header.Line + 1, keys, values);
}
