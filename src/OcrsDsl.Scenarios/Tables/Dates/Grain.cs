namespace OcrsDsl.Scenarios;

/// <summary>What kind of time a label names. From <see cref="Day"/> to <see cref="Year"/>, each is longer than the one before.</summary>
internal enum Grain
{
    /// <summary>Words that name no time that is known.</summary>
    Text,

    /// <summary>A period's number, as in 3 or W3.</summary>
    Numbered,

    /// <summary>A day as in 04/01/2027, whose order is not settled.</summary>
    DayInEitherOrder,

    /// <summary>A week or a month as in 2027-03, not settled which.</summary>
    WeekOrMonth,

    Day,
    Week,
    Month,
    Quarter,
    Half,
    Year,
}
