namespace OcrsDsl.Scenarios;

/// <summary>The outcome of reading a scenario.</summary>
/// <param name="Scenario">The scenario, or null if any fault is an error.</param>
/// <param name="Faults">Its errors and warnings.</param>
/// <param name="Origins">Where its values came from.</param>
internal sealed record ScenarioFile(Scenario? Scenario, IReadOnlyList<Fault> Faults, Origins Origins)
{
    private Place PlaceOfDemand => Origins.OfAnyType("demand")!.Value;

    public static ScenarioFile Read(string path, IReadOnlyList<RuleSchema> rules, SourceFiles? files = null)
    {
        files ??= new DiskFiles();
        var faults = new FaultList();
        var origins = new Origins();
        if (new Inheritance(files, faults).Load(path, Place.StartOf(path)) is not { } root)
        {
            return new(null, faults.ToList(), origins);
        }

        var scenario = new TypesReader(root, rules, files, faults, origins).Read(NameOf(path));
        return new(scenario, faults.ToList(), origins);
    }

    /// <summary>A file's name without <c>.scenario.yaml</c> or the like.</summary>
    public static string NameOf(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        if (Path.GetExtension(name).ToUpperInvariant() is ".SCENARIO" or ".STUDY")
        {
            name = Path.GetFileNameWithoutExtension(name);
        }

        return string.IsNullOrWhiteSpace(name) ? "scenario" : name.Trim();
    }

    public Scenario Require() => Scenario ?? throw new ScenarioException(Faults);

    /// <summary>The scenario, for something that draws demand.</summary>
    /// <param name="user">What to call that something in the fault.</param>
    public Scenario RequireMean(string user)
    {
        var scenario = Require();
        if (!scenario.HasMean)
        {
            throw NetworkFaults.NoMeanToDrawFrom(PlaceOfDemand, user);
        }

        return scenario;
    }

    /// <summary>The scenario, for something that runs against known demand.</summary>
    /// <param name="user">What to call that something in the fault.</param>
    public Scenario RequireSeries(string user)
    {
        var scenario = Require();
        if (!scenario.OfEachType.Any(type => type.HasSeries))
        {
            throw NetworkFaults.NoSeriesToRunAgainst(PlaceOfDemand, user);
        }

        return scenario;
    }

    /// <summary>Refuses a study with one fault, in place of one for each of its keys.</summary>
    public void ThrowIfStudy()
    {
        if (Scenario is null && Origins.Root?["base"] is { } baseName)
        {
            throw StudyFaults.StudyGivenAsScenario(baseName.Place);
        }
    }

    /// <summary>A warning if there is a series, for something that runs against draws alone.</summary>
    public IEnumerable<Fault> DoubtsAboutUnusedSeries() =>
        Origins.OfAnyType("demand", "series") is { } place ? [NetworkFaults.SeriesIsNotUsed(place)] : [];

    /// <summary>A warning if every draw of demand would be the same.</summary>
    public IEnumerable<Fault> DoubtsAboutDraws()
    {
        var varies = Require().OfEachType.Any(type => type.Lanes.Any(lane => type.Volatility * lane.Stddev > 0));
        return varies ? [] : [NetworkFaults.DemandDoesNotVary(PlaceOfDemand)];
    }
}
