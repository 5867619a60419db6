namespace OcrsDsl.Scenarios;

/// <summary>Finds a column of ports whose heading is not a usual one: by its cells, and a word of its heading.</summary>
internal sealed class KeyColumnGuesser(HeaderCandidate candidate, WantedTable wanted)
{
    private static readonly HeadingSet Leaving = new([.. "origin orig from pol load loading pick pickup receipt von".Split(' ')]);
    private static readonly HeadingSet Reaching = new([
        .. "destination dest to pod discharge drop dropoff return redelivery delivery nach".Split(' '),
    ]);
    private static readonly HeadingSet Standing = new([.. "depot location yard terminal site port city".Split(' ')]);
    private static readonly HeadingSet Elsewhere = new([.. "last previous next home owner via transshipment".Split(' ')]);
    private static readonly HeadingSet Depot = new("depot", "location");

    private readonly List<Row> data = candidate.Below.FindAll(row => row.FilledTexts.Any(wanted.IsName));

    public int? Origin() => Headed(Leaving, unless: Reaching);

    public int? Destination() => Headed(Reaching, unless: Leaving);

    /// <summary>Where containers stand, or for arrivals where they are going.</summary>
    public int? Port() => (wanted.IsArrivals ? Destination() : null) ?? Headed(Standing, unless: Leaving) ?? DepotWithUnknownNames();

    private static bool Has(string heading, HeadingSet words) => Headings.Words(heading).Exists(words.Matches);

    private static bool IsHeading(string text) =>
        Has(text, Leaving) || Has(text, Reaching) || Has(text, Standing) || Headings.Port.Matches(text);

    // A column of codes and one of names say the same. Any other pair is left for the scenario to choose from.
    private int? Headed(HeadingSet words, HeadingSet unless)
    {
        bool Fits(string heading) => Has(heading, words) && !Has(heading, unless) && !Has(heading, Elsewhere);
        var columns = candidate.Header.Filled.Where(column => Fits(candidate.Heading(column)) && HoldsPorts(column)).ToList();
        var agree = data.TrueForAll(row => columns.Select(column => PortIn(row, column)).OfType<int>().Distinct().Count() <= 1);
        var fullest = columns.OrderByDescending(column => data.Count(row => PortIn(row, column) is not null));
        return agree && columns.Count > 0 && IsHeader(columns[0]) ? fullest.First() : null;
    }

    // So that the fault is about the names, and not about the header.
    private int? DepotWithUnknownNames() => data.Count == 0 && candidate.Header.FilledCount > 1 ? candidate.Header.FindColumn(Depot) : null;

    // A title may have the words of a header, but has the true header below it.
    private bool IsHeader(int column)
    {
        var aboveData = candidate.Below.TakeWhile(row => row.Line < data[0].Line);
        return !candidate.Header.FilledTexts.Any(wanted.IsName) && !aboveData.Any(row => IsHeading(row[column].Text));
    }

    private bool HoldsPorts(int column) => data.Exists(row => PortIn(row, column) is not null);

    private int? PortIn(Row row, int column) => wanted.Names.Find(row[column].Text);
}
