using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Counts the chosen rows by their status or condition, and warns of those that a plan should not count.</summary>
internal sealed class StatusColumn(int column, string heading)
{
    // A column with more values than this holds no statuses, and watching it would slow a long export.
    private const int MostValues = 2_000;

    private static readonly HeadingSet Status = new("status", "state", "condition");
    private static readonly HeadingSet OfStatus = new("date", "time", "since");

    private static readonly Regex NotToCount = new(
        @"\b(?:cancel|void|reject|declin|no[ -]?show|damage|(?:under|in|awaiting) repair|repair$|sold|scrap|lost|total loss|for sale)"
            + "|^(?:cxl|cxld|cnx|cncl|canc|canx|dmg|dmgd|dam|sale)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly Dictionary<string, Met> met = new(StringComparer.OrdinalIgnoreCase);

    public string Heading => heading;

    /// <summary>Each value with its count of rows, the commonest first.</summary>
    public IEnumerable<(string Text, int Rows)> Counts => ByCount.Select(value => (value.Text, value.Rows));

    private IEnumerable<Met> ByCount => met.Values.OrderByDescending(value => value.Rows);

    public static List<StatusColumn> AllIn(Row header) =>
        [.. header.Filled.Where(column => IsHeading(header[column].Text)).Select(column => new StatusColumn(column, header[column].Text))];

    public void Count(Row row)
    {
        if (met.Count >= MostValues)
        {
            return;
        }

        var text = row[column].Text;
        if (!met.TryGetValue(text, out var value))
        {
            value = new Met(text, row.PlaceOf(column));
            met.Add(text, value);
        }

        value.Rows++;
    }

    public void WarnOfDoubtful(Layout layout, TableSource source, FaultList faults)
    {
        // What 'where' lists was asked for. What 'except' leaves may have been overlooked.
        var conditions = source.Where.Where((_, i) => layout.Side.Conditions[i] == column).ToList();
        var doubtful = met.Values.Where(value => NotToCount.IsMatch(value.Text)).OrderBy(value => value.First.Line).ToList();
        if (doubtful.Count == 0 || conditions.Exists(condition => !condition.Excludes))
        {
            return;
        }

        var leftOut = conditions.SelectMany(condition => condition.Values).Select(value => value.Text);
        faults.StatusIsCounted(doubtful[0].First, this, [.. doubtful.Select(value => value.Text)], leftOut, source);
    }

    private static bool IsHeading(string text)
    {
        var words = Headings.Words(text);
        return words.Exists(Status.Matches) && !words.Exists(OfStatus.Matches);
    }

    private sealed record Met(string Text, Place First)
    {
        public int Rows { get; set; }
    }
}
