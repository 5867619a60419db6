namespace OcrsDsl.Scenarios;

/// <summary>Finds the column of a row's port where no heading is a usual one: by the ports in its cells, and a word of its heading.</summary>
internal sealed class KeyColumnGuesser(HeaderCandidate candidate, WantedTable wanted)
{
    private static readonly HeadingSet Leaving = new(
        "origin",
        "orig",
        "from",
        "pol",
        "load",
        "loading",
        "pick",
        "pickup",
        "receipt",
        "von"
    );
    private static readonly HeadingSet Reaching = new(
        "destination",
        "dest",
        "to",
        "pod",
        "discharge",
        "drop",
        "dropoff",
        "return",
        "redelivery",
        "delivery",
        "nach"
    );
    private static readonly HeadingSet Standing = new("depot", "location", "yard", "terminal", "site", "port", "city");
    private static readonly HeadingSet Elsewhere = new("last", "previous", "next", "home", "owner", "via", "transshipment");

    private readonly List<Row> data = candidate.Below.FindAll(row => row.FilledTexts.Any(wanted.IsName));

    // A title may have the words of a header, but has the true header below it.
    private bool IsAboveData =>
        data.Count > 0 && data[0].Line == candidate.Below[0].Line && !candidate.Header.FilledTexts.Any(wanted.IsName);

    public int? Origin() => Headed(Leaving, unless: Reaching);

    public int? Destination() => Headed(Reaching, unless: Leaving);

    /// <summary>Where containers stand, or for arrivals where they are going.</summary>
    public int? Port() => (wanted.IsArrivals ? Destination() : null) ?? Headed(Standing, unless: Leaving);

    // A column of codes and one of names say the same. Any other pair is left for the scenario to choose from.
    private int? Headed(HeadingSet words, HeadingSet unless)
    {
        var headed = candidate.Header.Filled.Where(column => Has(column, words) && !Has(column, unless) && !Has(column, Elsewhere));
        var columns = headed.Where(HoldsPorts).ToList();
        var agree = columns.Count > 0 && data.TrueForAll(row => columns.Select(column => PortIn(row, column)).Distinct().Count() == 1);
        return agree && IsAboveData ? columns[0] : null;
    }

    private bool Has(int column, HeadingSet words) => Headings.Words(candidate.Heading(column)).Exists(words.Matches);

    private bool HoldsPorts(int column) => data.Count(row => PortIn(row, column) is not null) * 2 > data.Count;

    private int? PortIn(Row row, int column) => wanted.Names.Find(row[column].Text);
}
