using System.Text.RegularExpressions;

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
    public static readonly HeadingSet Arrival = new("period", "week", "date") { Preferred = ["arrives", "arrival", "eta", "arrivaldate"] };
    public static readonly HeadingSet Season = new("season");
    public static readonly HeadingSet Currency = new("currency", "ccy", "cur", "curr", "currencycode");

    public static readonly HeadingSet Type = new("type", "equipment")
    {
        Preferred = ["sizetype", "typesize", "sztp", "containertype", "cntrtype", "equipmenttype", "eqtype", "eqptype", "isotype"],
    };

    public static readonly HeadingSet Size = new("size", "length");

    public static readonly HeadingSet Note = new("note", "notes", "comment", "comments", "remark", "remarks");

    private static readonly HeadingSet YearWord = new(
        "year",
        "yr",
        "yyyy",
        "fy",
        "cy",
        "jahr",
        "jaar",
        "année",
        "año",
        "ano",
        "anno",
        "年",
        "年度"
    );

    // "Last year" holds volumes, and "Year built" is a container's.
    private static readonly HeadingSet OtherThanPeriod = new(
        "last",
        "prior",
        "previous",
        "next",
        "ago",
        "per",
        "date",
        "built",
        "build",
        "mfg"
    );

    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+");

    /// <summary>A heading without its case, spacing, punctuation or a unit in brackets.</summary>
    public static string Plain(string heading)
    {
        var beforeUnit = heading.TakeWhile((c, i) => i == 0 || c is not ('(' or '['));
        return new string([.. beforeUnit.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);
    }

    /// <summary>A heading's words in lower case, whether spaces, marks or capitals part them.</summary>
    public static List<string> Words(string heading) =>
        [.. Word.Matches(heading).Cast<Match>().Select(word => word.Value.ToLowerInvariant())];

    /// <summary>Whether a heading is that of a period's year, as ISO Year and FiscalYear are.</summary>
    public static bool IsYear(string heading)
    {
        var words = Words(heading);
        var namesYear = words.Exists(word => YearWord.Matches(word) || word is [.., 'y', 'e', 'a', 'r'] or [.., 'j', 'a', 'h', 'r']);
        return namesYear && !words.Exists(OtherThanPeriod.Matches);
    }
}
