namespace OcrsDsl.Scenarios;

/// <summary>How to read a date such as 04/01/2027.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}
