namespace OcrsDsl.Scenarios;

/// <summary>Reads a study, and checks the scenario of every cell before any is run.</summary>
internal sealed class StudyReader(string path, IReadOnlyList<RuleSchema> rules, SourceFiles? files = null)
{
    // A lane or an entry takes about as much memory as ten numbers.
    private const long NumbersPerRecord = 10;

    private readonly FaultList faults = new();
    private readonly SourceFiles files = files ?? new DiskFiles();

    /// <summary>Whether a file is a study, by its name or by its 'base' key.</summary>
    public static bool IsStudy(string path)
    {
        if (path.EndsWith(".study.yaml", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        if (path.EndsWith(".scenario.yaml", StringComparison.OrdinalIgnoreCase) || !File.Exists(path))
        {
            return false;
        }

        var root = YamlParser.Read(new DiskFiles(), path, Place.StartOf(path), new FaultList());
        return root?["base"] is not null;
    }

    /// <summary>The study. Throws a <see cref="ScenarioException"/> if it or any of its cells has an error.</summary>
    public Study Read()
    {
        var values = new Values(StudyFormat.Shape, faults);
        var file = new Section(ReadRoot(), StudyFormat.Shape, "", values);
        var axes = new AxesReader(file, values).Read();
        var axisNames = axes.Select(axis => axis.Name).ToArray();
        var oneAtATime = ReadOneAtATime(file, axisNames, values);
        var experiment = new ExperimentReader(file, values).Read();

        var combinations = Combination.Of(axes, oneAtATime);
        if (combinations.Count > Limits.StudyCells)
        {
            throw StudyFaults.TooManyCells(file["axes"]!.Place);
        }

        var cells = ReadCells(file, combinations);
        var name = file.Text("name")?.Text ?? ScenarioFile.NameOf(path);
        faults.ThrowOnError();
        return new(name, axisNames, cells, experiment, faults.ToList());
    }

    private Mapping ReadRoot()
    {
        var root = YamlParser.Read(files, path, Place.StartOf(path), faults);
        if (root is null || !ScenarioFormat.IsKnownVersion(root, faults))
        {
            throw new ScenarioException(faults.ToList());
        }

        var hasScenarioKeys = root["ports"] is not null || root["extends"] is not null;
        if (hasScenarioKeys && root["base"] is null)
        {
            throw StudyFaults.ScenarioGivenAsStudy(root.Place);
        }

        return root;
    }

    private static List<string> ReadOneAtATime(Section file, string[] axisNames, Values values)
    {
        var anyAxis = new ChoiceShape(axisNames);
        var chosen = new List<string>();
        foreach (var item in file.List("one_at_a_time"))
        {
            if (values.Choice(item, anyAxis, "one_at_a_time") is { } name)
            {
                chosen.Add(name);
            }
        }

        return chosen;
    }

    private List<StudyCell> ReadCells(Section file, List<Combination> combinations)
    {
        if (file.Text("base") is not { } baseName)
        {
            return [];
        }

        var basePath = SourceFiles.Beside(path, baseName.Text);
        if (new Inheritance(files, faults).Load(basePath, baseName.Place) is not { } baseScenario)
        {
            return [];
        }

        var reader = new CellReader(baseScenario, baseName, rules, files, faults);
        var cells = new List<StudyCell>();
        var sizeSoFar = 0L;
        foreach (var combination in combinations)
        {
            if (reader.Read(combination.Steps) is not { } cell)
            {
                continue;
            }

            cells.Add(cell);
            sizeSoFar += cell.Scenario.OfEachType.Sum(SizeOf);

            // The cells so far speak for the rest, so that a study that is too large is refused at its first.
            var expectedSize = sizeSoFar / cells.Count * combinations.Count;
            if (expectedSize > Limits.StudyValues)
            {
                var blamed = file["axes"] ?? baseName;
                throw StudyFaults.CellsTooLarge(blamed.Place, combinations.Count);
            }
        }

        return cells;
    }

    // The memory that a scenario takes, counted in numbers.
    private static long SizeOf(Scenario scenario)
    {
        var lanes = scenario.Lanes.Sum(lane => NumbersPerRecord + ListsOf(lane).Sum(list => list?.Count ?? 0));
        var ruleValues = scenario
            .Rules.SelectMany(rule => rule.Values)
            .Sum(value => NumbersPerRecord + value.Numbers.Count + value.Words.Count);
        var portsAndArrivals = NumbersPerRecord * (scenario.Ports.Count + scenario.InTransit.Count);
        return lanes + ruleValues + portsAndArrivals;
    }

    private static IReadOnlyList<double>?[] ListsOf(LaneData lane) =>
        [lane.Series, lane.MeanByPeriod, lane.StddevByPeriod, lane.PriceBySeason, lane.GoingPrice, lane.Headroom];
}
