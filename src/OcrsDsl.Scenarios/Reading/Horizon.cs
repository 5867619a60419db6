namespace OcrsDsl.Scenarios;

/// <summary>The time that tables are read against.</summary>
/// <param name="Periods">The length of the horizon, or 0 if it has a fault.</param>
/// <param name="Seasons">The seasons that hold in some period of it, or null if they have a fault.</param>
/// <param name="DeclaredSeasons">The names of all seasons, with the dated ones that are over or still to come.</param>
internal sealed record Horizon(int Periods, IReadOnlyList<SeasonData>? Seasons, IReadOnlyList<string> DeclaredSeasons)
{
    public IReadOnlyList<string> SeasonNames => [.. (Seasons ?? []).Select(season => season.Name)];

    /// <summary>The names of the seasons that ended before period 1.</summary>
    public IEnumerable<string> PastSeasons => DeclaredSeasons.TakeWhile(name => !SeasonNames.Contains(name));

    /// <summary>The position of a period's season among those that hold.</summary>
    public int SeasonOf(int period) => (Seasons ?? []).Count(season => season.FirstPeriod <= period) - 1;

    /// <summary>Of one item for each declared season, those of the seasons that hold.</summary>
    public T[] InHeldSeasons<T>(T[] items)
    {
        var held = SeasonNames;
        return held.Count == 0 ? items : [.. items.Where((_, season) => held.Contains(DeclaredSeasons[season]))];
    }
}
