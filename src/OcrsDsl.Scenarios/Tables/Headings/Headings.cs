namespace OcrsDsl.Scenarios;

/// <summary>The words people put above a table's columns.</summary>
internal static class Headings
{
    // Beside 'origin', a 'source' says where the figures came from.
    public static readonly HeadingSet Origin = new(
        "source",
        "orig",
        "o",
        "pol",
        "originport",
        "fromport",
        "portfrom",
        "loadport",
        "portofloading",
        "origincode",
        "origins"
    )
    {
        Preferred = ["origin", "from"],
    };

    public static readonly HeadingSet Destination = new(
        "target",
        "dest",
        "d",
        "pod",
        "destinationport",
        "toport",
        "portto",
        "dischargeport",
        "portofdischarge",
        "destinationcode",
        "destinations"
    )
    {
        Preferred = ["destination", "to"],
    };

    // Beside 'week', a 'date' says when it began.
    public static readonly HeadingSet Period = new("t", "wk", "month", "day", "date", "weekno", "weeknumber", "periodno")
    {
        Preferred = ["period", "week"],
    };

    public static readonly HeadingSet Port = new("port", "code", "portcode", "unlocode", "locode", "ports");
    public static readonly HeadingSet Group = new("group", "region");
    public static readonly HeadingSet Year = new("year");
    public static readonly HeadingSet Note = new("note", "notes", "comment", "comments", "remark", "remarks");

    private static readonly HeadingSet Total = new("total", "totals", "sum", "grandtotal", "subtotal");

    /// <summary>A heading without its case, spacing, punctuation or a unit in brackets.</summary>
    public static string Plain(string heading)
    {
        var beforeUnit = heading.TakeWhile((c, i) => i == 0 || c is not ('(' or '['));
        return new string([.. beforeUnit.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);
    }

    public static bool IsTotal(string text) => Total.Matches(text);
}
