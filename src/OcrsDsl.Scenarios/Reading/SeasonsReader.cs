namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>seasons</c>, and checks that they divide the horizon.</summary>
/// <remarks>Seasons with dates stay as they are while the start moves on, so some may be over and some beyond the horizon.</remarks>
internal sealed class SeasonsReader(Section file, int periods, Values values)
{
    private FaultList Faults => values.Faults;

    public Horizon Read()
    {
        var errorsBefore = Faults.Errors;
        var declared = new List<Declared>();
        foreach (var pair in file.Named("seasons"))
        {
            var start = StatedPeriod.Read(pair.Value, ScenarioFormat.Period, "seasons." + pair.Key.Text, values);
            if (!DeclaredName.IsUsable(pair.Key, Faults) || start is null)
            {
                continue;
            }

            var season = new Declared(pair.Key.Text, start);
            var isFirst = declared.Count == 0 && Faults.Errors == errorsBefore;
            Check(season, isFirst, declared.LastOrDefault());
            declared.Add(season);
        }

        var names = declared.ConvertAll(season => season.Name);
        return new(periods, Faults.Errors == errorsBefore ? Held(declared) : null, names);
    }

    private List<SeasonData> Held(List<Declared> declared)
    {
        var over = Math.Max(0, declared.FindLastIndex(season => season.Start.Number <= 1));
        var held = declared.Skip(over).Where(season => periods == 0 || season.Start.Number <= periods);
        return [.. held.Select(season => season.Data)];
    }

    private void Check(Declared season, bool isFirst, Declared? before)
    {
        var place = season.Start.Place;
        if (isFirst && season.Start.Number > 1)
        {
            Faults.FirstSeasonStartsLate(place, season.Data, values.Context.Calendar);
        }
        else if (before is not null && season.Start.Date <= before.Start.Date)
        {
            Faults.SeasonDatedOutOfOrder(place, season.Name, before.Name);
        }
        else if (before is not null && !Follows(season.Start, before.Start))
        {
            Faults.SeasonOutOfOrder(place, season.Data, before.Data);
        }
        else if (periods > 0 && season.Start is { Date: null } start && start.Number > periods)
        {
            Faults.SeasonPastHorizon(place, season.Data, periods);
        }
    }

    // Any number of dated seasons may have begun by the first period.
    private static bool Follows(StatedPeriod start, StatedPeriod before) =>
        start.Number > before.Number || (start.Date is not null && before.Number <= 1);

    private sealed record Declared(string Name, StatedPeriod Start)
    {
        public SeasonData Data => new(Name, Math.Max(1, Start.Number));
    }
}
