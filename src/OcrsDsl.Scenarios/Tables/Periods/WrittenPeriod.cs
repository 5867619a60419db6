namespace OcrsDsl.Scenarios;

/// <summary>One spelling of a period or season in a table, which many rows may share, and what becomes of those rows.</summary>
/// <param name="text">The label, without any time of day.</param>
/// <param name="yearText">What stands beside it in a column of years.</param>
/// <param name="place">Where it is first written.</param>
internal sealed class WrittenPeriod(string text, string yearText, Place place)
{
    /// <summary>The position of a value that holds in every season.</summary>
    public const int Everywhere = -1;

    public string Text => text;

    public string YearText => yearText;

    public Place Place => place;

    /// <summary>How many rows have it.</summary>
    public int Rows { get; set; }

    /// <summary>Whether some row has a time of day with it.</summary>
    public bool HasTime { get; set; }

    /// <summary>The time that it names, once that is settled from the whole table.</summary>
    public TimeLabel Label { get; set; }

    /// <summary>Where its values go in an entry, from 0; null if they go nowhere.</summary>
    public int? Position { get; set; }

    /// <summary>Why its rows are passed over, if they are.</summary>
    public PassedOver? PassedOver { get; set; }

    /// <summary>Whether its counts of containers add to others in the same period.</summary>
    public bool AddsUp { get; set; }
}
