namespace OcrsDsl.Scenarios;

/// <summary>How to read a date such as 04/01/2027.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,

    /// <summary>As in 27-01-04. No cell can show this, so only the scenario says it.</summary>
    YearFirst,
}
