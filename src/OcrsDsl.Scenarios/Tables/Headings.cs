using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>The words people put above a table's columns.</summary>
internal static class Headings
{
    public static readonly string[] Origin =
    [
        "origin",
        "from",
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
        "origins",
    ];
    public static readonly string[] Destination =
    [
        "destination",
        "to",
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
        "destinations",
    ];
    public static readonly string[] Period = ["period", "week", "t", "wk", "month", "day", "date", "weekno", "weeknumber", "periodno"];
    public static readonly string[] Port = ["port", "code", "portcode", "unlocode", "locode", "ports"];
    public static readonly string[] Group = ["group", "region"];
    public static readonly string[] Year = ["year"];
    public static readonly string[] Note = ["note", "notes", "comment", "comments", "remark", "remarks"];

    private static readonly string[] Tables =
    [
        "cost",
        "sailing_time",
        "prices",
        "demand.mean",
        "demand.stddev",
        "demand.series",
        "demand.history",
    ];
    private static readonly string[] Total = ["total", "totals", "sum", "grandtotal", "subtotal"];
    private static readonly Regex Summary = new(
        @"\b(?:totals?|sum|average|avg|mean|median|std|stdev|stddev|min|max)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Month = new(
        "^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)$"
    );
    private static readonly Regex PeriodLabel = new(
        @"^(?:period|week|month|day|wk|w|p|t)?[ _]?([0-9]{1,9})(?:[.,]0+)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>A heading without its case, spacing, punctuation or a unit in brackets.</summary>
    public static string Plain(string heading) =>
        new([.. heading.TakeWhile((c, i) => i == 0 || c is not ('(' or '[')).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)]);

    public static bool IsTotal(string text) => Total.Contains(Plain(text));

    /// <summary>Whether a heading may label a past period, as 2024-W03 and March do but Total 2024 does not.</summary>
    public static bool IsPastPeriod(string label) =>
        (label.Any(Numbers.IsDigit) && !Summary.IsMatch(label.Replace('_', ' '))) || Month.IsMatch(Plain(label));

    /// <summary>What the labels of a run of past periods share: their words, other than months.</summary>
    public static string Stem(string label) =>
        string.Concat(Regex.Split(label, @"\P{L}+").Select(Plain).Where(word => !Month.IsMatch(word)));

    /// <summary>The number in a label such as 3, W3 or Week 3.</summary>
    public static int? PeriodOf(string label) =>
        (int?)(
            label.Length < 10 && Numbers.IsDigits(label) ? Numbers.Parse(label)
            : PeriodLabel.Match(label) is { Success: true } match ? Numbers.Parse(match.Groups[1].Value)
            : null
        );

    /// <summary>The headings that mark the value column of a key, the most telling first.</summary>
    public static IEnumerable<string[]> ValueOf(string path)
    {
        var key = Plain(path.Split('.').Last());
        yield return [key, key.TrimEnd('s'), Plain(path), key + "demand"];
        yield return key switch
        {
            "mean" => ["demand", "average", "containers", "volume", "quantity"],
            "series" or "history" => ["demand", "containers", "volume", "quantity"],
            "stddev" => ["std", "sd", "stdev", "standarddeviation"],
            "sailingtime" => ["sailing", "periods", "time"],
            _ => [],
        };
        yield return ["value"];
    }

    /// <summary>Whether a heading is the usual one of another of the scenario's tables, as 'stddev' is above a mean.</summary>
    public static bool IsOfAnotherKey(string heading, string path)
    {
        bool Marks(string key) => ValueOf(key).Any(usual => usual.Contains(Plain(heading)));
        return Tables.Contains(path)
            && !Marks(path)
            && Tables.Any(key => Marks(key) && !(key == "demand.mean" && path is ("demand.series" or "demand.history")));
    }

    /// <summary>The one column whose heading the scenario names or, failing that, is among the usual ones.</summary>
    public static int? Find(Row header, Scalar? named, string[] usual)
    {
        var found = header.Filled.Where(i => string.Equals(header[i].Text, named?.Text, StringComparison.OrdinalIgnoreCase)).ToList();
        if (found.Count == 0)
        {
            found =
            [
                .. header.Filled.Where(i =>
                    named is null ? usual.Contains(Plain(header[i].Text)) : Plain(header[i].Text) == Plain(named.Text)
                ),
            ];
        }

        // Beside 'origin', a 'source' says where the figures came from; beside 'week', a 'date' says when it began.
        if (
            named is null
            && (usual == Origin || usual == Destination || usual == Period)
            && found.FindAll(i => usual.Take(2).Contains(Plain(header[i].Text))) is [var plainest]
        )
        {
            return plainest;
        }

        return found.Count switch
        {
            0 => null,
            1 => found[0],
            _ => throw new TableException(
                header.PlaceOf(found[1]),
                $"The columns {Wording.List(found.Select(i => Wording.Quote(header[i].Text)))} mean the same. Rename or remove all but one."
            ),
        };
    }
}
