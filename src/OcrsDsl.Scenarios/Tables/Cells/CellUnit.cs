namespace OcrsDsl.Scenarios;

/// <summary>A unit that is written beside a number.</summary>
/// <param name="Measure">What it measures.</param>
/// <param name="Name">Its one name: a currency's code or sign, TEU, days and so on.</param>
/// <param name="Days">The days in it, if it is a time of the calendar.</param>
internal sealed record CellUnit(TableMeasure Measure, string Name, int Days = 0)
{
    public static readonly CellUnit Day = new(TableMeasure.Time, "days", 1);
    public static readonly CellUnit Teu = new(TableMeasure.Containers, "TEU");

    private static readonly CellUnit Week = new(TableMeasure.Time, "weeks", CalendarData.DaysInWeek);
    private static readonly CellUnit Period = new(TableMeasure.Time, "periods");
    private static readonly CellUnit Feu = new(TableMeasure.Containers, "FEU");
    private static readonly CellUnit Container = new(TableMeasure.Containers, "containers");

    public static CellUnit? Named(string word) =>
        word.ToUpperInvariant() switch
        {
            "D" or "DAY" or "DAYS" => Day,
            "W" or "WK" or "WKS" or "WEEK" or "WEEKS" => Week,
            "PERIOD" or "PERIODS" => Period,
            "TEU" or "TEUS" => Teu,
            "FEU" or "FEUS" or "FFE" => Feu,
            "CONTAINER" or "CONTAINERS" or "CNTR" or "CNTRS" or "BOX" or "BOXES" or "UNIT" or "UNITS" or "PCS" => Container,
            _ => Currencies.Named(word) is { } currency ? new CellUnit(TableMeasure.Money, currency) : null,
        };

    /// <summary>Whether a table of some measure may have this unit. Only a time can be converted from days.</summary>
    public bool Suits(TableMeasure measure) => measure == Measure || (measure == TableMeasure.Other && Measure != TableMeasure.Time);
}
