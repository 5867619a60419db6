namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>seasons</c>, and checks that they divide the horizon.</summary>
internal sealed class SeasonsReader(Section file, int periods, Values values)
{
    private FaultList Faults => values.Faults;

    /// <summary>The seasons, or null if any has a fault.</summary>
    public List<SeasonData>? Read()
    {
        var errorsBefore = Faults.Errors;
        var seasons = new List<SeasonData>();
        foreach (var pair in file.Named("seasons"))
        {
            var firstPeriod = values.Number(pair.Value, ScenarioFormat.Duration, "seasons." + pair.Key.Text);
            if (!DeclaredName.IsUsable(pair.Key, Faults) || firstPeriod is null)
            {
                continue;
            }

            var season = new SeasonData(pair.Key.Text, (int)firstPeriod.Value);
            var isFirst = seasons.Count == 0 && Faults.Errors == errorsBefore;
            Check(season, pair.Value.Place, isFirst, seasons.LastOrDefault());
            seasons.Add(season);
        }

        return Faults.Errors == errorsBefore ? seasons : null;
    }

    private void Check(SeasonData season, Place place, bool isFirst, SeasonData? before)
    {
        if (isFirst && season.FirstPeriod != 1)
        {
            Faults.FirstSeasonStartsLate(place, season);
        }
        else if (before is not null && season.FirstPeriod <= before.FirstPeriod)
        {
            Faults.SeasonOutOfOrder(place, season, before);
        }
        else if (periods > 0 && season.FirstPeriod > periods)
        {
            Faults.SeasonPastHorizon(place, season, periods);
        }
    }
}
