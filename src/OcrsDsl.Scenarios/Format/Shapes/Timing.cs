namespace OcrsDsl.Scenarios;

/// <summary>Whether a table's entries vary over time.</summary>
internal enum Timing
{
    Constant,
    ByPeriod,

    /// <summary>By past periods, which have any labels and any count.</summary>
    History,
    BySeason,
}
