namespace OcrsDsl.Scenarios;

/// <summary>The outcome of reading a scenario.</summary>
/// <param name="Scenario">The scenario, or null if any fault is an error.</param>
/// <param name="Faults">Its errors and warnings.</param>
/// <param name="Origins">Where its values came from.</param>
internal sealed record ScenarioFile(Scenario? Scenario, IReadOnlyList<Fault> Faults, Origins Origins)
{
    public static ScenarioFile Read(string path, IReadOnlyList<RuleSchema> rules, SourceFiles? files = null)
    {
        var faults = new FaultList();
        files ??= new DiskFiles();
        var origins = new Origins();
        var scenario = new Inheritance(files, faults).Load(path, Place.StartOf(path)) is { } root
            ? new ScenarioReader(root, rules, files, faults, origins).Read(NameOf(path))
            : null;
        return new(scenario, faults.ToList(), origins);
    }

    /// <summary>A file's name without <c>.scenario.yaml</c> or the like.</summary>
    public static string NameOf(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        name = Path.GetExtension(name).ToUpperInvariant() is ".SCENARIO" or ".STUDY" ? Path.GetFileNameWithoutExtension(name) : name;
        return name.Trim() is { Length: > 0 } trimmed ? trimmed : "scenario";
    }

    public Scenario Require() => Scenario ?? throw new ScenarioException(Faults);

    /// <summary>Refuses a study with one fault, in place of one for each of its keys.</summary>
    public void ThrowIfStudy()
    {
        if (Scenario is null && Origins.Root?["base"] is { } named)
        {
            throw FaultKind.UnknownKey.Exception(
                named.Place,
                "With 'base', this is a study and not a scenario. Run it with 'ocrs study', or write 'extends' to build on another scenario."
            );
        }
    }

    /// <summary>The scenario, for something that draws demand.</summary>
    public Scenario RequireMean(string user) =>
        Require().Lanes.Any(lane => lane.Mean > 0)
            ? Require()
            : throw Lacks($"{user} draws demand, so 'demand' needs a 'mean' above 0 on some lane, or 'history'.");

    /// <summary>A warning if every draw of demand would be the same.</summary>
    public IEnumerable<Fault> DoubtsAboutDraws() =>
        Require().Lanes.Any(lane => Require().Volatility * lane.Stddev > 0)
            ? []
            :
            [
                FaultKind.Assumed.At(
                    Origins.Of("demand")!.Value,
                    "Demand does not vary, so every draw is the mean. Give 'stddev' or 'history'."
                ),
            ];

    public Scenario RequireSeries(string user) =>
        Require().HasSeries ? Require() : throw Lacks($"{user} runs against known demand, so 'demand' needs 'series'.");

    private ScenarioException Lacks(string message) => FaultKind.MissingKey.Exception(Origins.Of("demand")!.Value, message);
}
