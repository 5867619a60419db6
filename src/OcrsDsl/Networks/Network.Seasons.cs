using OcrsDsl.Scenarios;

namespace OcrsDsl;

public sealed partial class Network
{
    private readonly Season[] seasonsByPeriod;

    /// <summary>The seasons, in order. There is at least one.</summary>
    [Quantity(@"\mathrm{Seasons}")]
    public IReadOnlyList<Season> Seasons { get; }

    /// <summary>The one season of a scenario that has no more.</summary>
    /// <exception cref="ModelException">The scenario has several.</exception>
    public Season OnlySeason => Seasons is [var only] ? only : throw ModelFaults.SeveralSeasons();

    /// <summary>The season with this name.</summary>
    public Season Season(string name) =>
        Seasons.FirstOrDefault(season => season.Name == name)
        ?? throw ModelFaults.Unknown("season", name, [.. Scenario.Seasons.Select(season => season.Name)]);

    /// <summary>The season that holds a period. Before the horizon it is the first, and after it the last.</summary>
    [Quantity(@"\sigma")]
    public Season SeasonOf(Period t) => seasonsByPeriod[Math.Clamp(t.Number, 1, Periods.Count) - 1];

    private List<Season> MakeSeasons()
    {
        var stated = Scenario.Seasons;
        if (stated.Count == 0)
        {
            return [new Season(0, name: "", Periods)];
        }

        var seasons = new List<Season>();
        for (var i = 0; i < stated.Count; i++)
        {
            var first = stated[i].FirstPeriod;
            var next = i + 1 < stated.Count ? stated[i + 1].FirstPeriod : Periods.Count + 1;
            seasons.Add(new Season(i, stated[i].Name, [.. Periods.Where(t => t.Number >= first && t.Number < next)]));
        }

        return seasons;
    }
}
