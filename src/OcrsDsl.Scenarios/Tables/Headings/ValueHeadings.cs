namespace OcrsDsl.Scenarios;

/// <summary>The headings that people put above the values of each of a scenario's tables.</summary>
internal static class ValueHeadings
{
    private static readonly string[] LaneTables =
    [
        "cost",
        "sailing_time",
        "prices",
        "demand.mean",
        "demand.stddev",
        "demand.series",
        "demand.history",
    ];

    /// <summary>The headings that mark the value column of a key, the most telling first.</summary>
    public static HeadingSet[] Of(string keyPath)
    {
        var key = Headings.Plain(keyPath.Split('.').Last());
        var singular = key.TrimEnd('s');
        var spellings = new HeadingSet(key, singular, Headings.Plain(keyPath), key + "demand");
        return [spellings, SynonymsOf(key), new HeadingSet("value")];
    }

    /// <summary>Whether a heading is the usual one of another of the scenario's tables, as 'stddev' is above a mean.</summary>
    public static bool IsOfAnotherKey(string heading, string keyPath)
    {
        if (!LaneTables.Contains(keyPath) || Marks(heading, keyPath))
        {
            return false;
        }

        return LaneTables.Any(other => Marks(heading, other) && !MayBorrowHeading(keyPath, other));
    }

    /// <summary>What the table of a key measures, going by the key's last word.</summary>
    public static TableMeasure MeasureOf(string keyPath) =>
        keyPath.Split('.', '_').Last() switch
        {
            "mean" or "series" or "history" or "stock" or "transit" or "containers" or "slots" => TableMeasure.Containers,
            "cost" or "price" or "prices" or "floor" or "ceiling" or "headroom" or "income" or "penalty" => TableMeasure.Money,
            "time" => TableMeasure.Time,
            _ => TableMeasure.Other,
        };

    /// <summary>The headings that booking systems and schedules give to values of a measure.</summary>
    public static HeadingSet InExports(TableMeasure measure) =>
        measure switch
        {
            TableMeasure.Containers => new("qty", "quantity", "containers"),
            TableMeasure.Time => new("transit", "transittime", "transitdays"),
            _ => new(),
        };

    /// <summary>Whether a heading sounds like a measure, though too weakly to choose it over another column of plain numbers.</summary>
    public static bool Hints(string heading, TableMeasure measure)
    {
        var words = measure switch
        {
            TableMeasure.Containers => new HeadingSet("forecast", "demand", "volume", "boxes", "units", "teu", "available"),
            TableMeasure.Money => new HeadingSet("rate", "price", "cost", "freight", "amount", "charge", "tariff", "fee"),
            TableMeasure.Time => new HeadingSet("transit", "time", "duration", "days"),
            _ => new HeadingSet(),
        };
        return Headings.Words(heading).Any(words.Matches);
    }

    private static HeadingSet SynonymsOf(string key) =>
        key switch
        {
            "mean" => new("demand", "average", "containers", "volume", "quantity"),
            "series" or "history" => new("demand", "containers", "volume", "quantity"),
            "stddev" => new("std", "sd", "stdev", "standarddeviation"),
            "sailingtime" => new("sailing", "periods", "time"),
            _ => new(),
        };

    private static bool Marks(string heading, string keyPath) => Of(keyPath).Any(usual => usual.Matches(heading));

    // Demand by period is still demand when it is headed 'mean' or 'average'.
    private static bool MayBorrowHeading(string keyPath, string lender) =>
        lender == "demand.mean" && keyPath is ("demand.series" or "demand.history");
}
