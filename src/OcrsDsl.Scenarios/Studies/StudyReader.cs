namespace OcrsDsl.Scenarios;

/// <summary>Reads a study, and checks the scenario of every cell before any is run.</summary>
internal sealed class StudyReader(string path, IReadOnlyList<RuleSchema> rules, SourceFiles? files = null)
{
    private readonly FaultList faults = new();
    private readonly SourceFiles files = files ?? new DiskFiles();

    /// <summary>Whether a file is a study, by its name or by its 'base' key.</summary>
    public static bool IsStudy(string path) =>
        path.EndsWith(".study.yaml", StringComparison.OrdinalIgnoreCase)
        || (
            !path.EndsWith(".scenario.yaml", StringComparison.OrdinalIgnoreCase)
            && File.Exists(path)
            && YamlParser.Read(new DiskFiles(), path, Place.StartOf(path), new())?["base"] is not null
        );

    public Study Read()
    {
        var root = YamlParser.Read(files, path, Place.StartOf(path), faults);
        if (root is null || !ScenarioFormat.IsKnownVersion(root, faults))
        {
            throw new ScenarioException(faults.ToList());
        }

        if (root["base"] is null && (root["ports"] ?? root["extends"]) is not null)
        {
            throw FaultKind.MissingKey.Exception(
                root.Place,
                "This is a scenario and not a study. Run it with 'ocrs solve' or 'ocrs simulate', or name it as the 'base' of a study file."
            );
        }

        var values = new Values(StudyFormat.Shape, faults);
        var file = new Section(root, StudyFormat.Shape, "", values);
        var axes = file.Named("axes").Select(pair => (Name: pair.Key.Text, Steps: Steps(pair, values))).ToList();
        var singly = file.List("one_at_a_time")
            .Select(item => values.Choice(item, new([.. axes.Select(axis => axis.Name)]), "one_at_a_time"))
            .ToList();
        var experiment = ReadExperiment(file, values);

        var combinations = new List<(Step[] Steps, bool Varied)> { ([], false) };
        foreach (var (name, steps) in axes)
        {
            combinations =
            [
                .. combinations
                    .SelectMany(earlier =>
                        steps
                            .Take(earlier.Varied && singly.Contains(name) ? 1 : steps.Count)
                            .Select((step, i) => ((Step[])[.. earlier.Steps, step], earlier.Varied || (i > 0 && singly.Contains(name))))
                    )
                    .Take(Limits.StudyCells + 1),
            ];
        }

        if (combinations.Count > Limits.StudyCells)
        {
            throw FaultKind.PastLimit.Exception(
                file["axes"]!.Place,
                Invariant($"The axes make more cells than the limit of {Limits.StudyCells:N0}.")
            );
        }

        var cells = new List<StudyCell>();
        if (
            file.Text("base") is { } named
            && new Inheritance(files, faults).Load(SourceFiles.Beside(path, named.Text), named.Place) is { } scenario
        )
        {
            var size = 0L;
            foreach (var cell in combinations.Select(cell => Cell(scenario, cell.Steps, named)).OfType<StudyCell>())
            {
                // The cells so far speak for the rest, so that a study that is too large is refused at its first.
                cells.Add(cell);
                if ((size += SizeOf(cell.Scenario)) / cells.Count * combinations.Count > Limits.StudyValues)
                {
                    throw FaultKind.PastLimit.Exception(
                        (file["axes"] ?? named).Place,
                        Invariant(
                            $"{Wording.Count(combinations.Count, "cell")} of this size are past the limit of {Limits.StudyValues:N0} values in a study. Split it in several."
                        )
                    );
                }
            }
        }

        var title = file.Text("name")?.Text ?? ScenarioFile.NameOf(path);
        faults.ThrowOnError();
        return new(title, [.. axes.Select(axis => axis.Name)], cells, experiment, faults.ToList());
    }

    // A lane or an entry takes about as much memory as ten numbers.
    private static long SizeOf(Scenario scenario) =>
        scenario.Lanes.Sum(lane => 10L + (lane.Series?.Count ?? 0))
        + scenario.Rules.SelectMany(rule => rule.Values).Sum(value => 10L + value.Numbers.Count)
        + (10L * (scenario.Ports.Count + scenario.InTransit.Count));

    private Experiment ReadExperiment(Section file, Values values)
    {
        var methods = file.List("methods").Select(item => values.Choice(item, new(Experiment.AllMethods), "methods")).ToList();
        if (
            file["methods"] is Sequence list
            && (methods.Count == 0 || methods.OfType<string>().Distinct().Count() < methods.OfType<string>().Count())
        )
        {
            faults.Add(FaultKind.WrongShape, list.Place, "'methods' needs at least one method, and each only once.");
        }

        var defaults = new Experiment();
        return new()
        {
            Seed = file.Whole("seed") ?? defaults.Seed,
            TrainingDraws = file.Whole("training_draws") ?? defaults.TrainingDraws,
            TestDraws = file.Whole("test_draws") ?? defaults.TestDraws,
            WarmUp = file.Choice("warm_up") switch
            {
                "none" => WarmUp.None,
                "published" => WarmUp.Published,
                _ => defaults.WarmUp,
            },
            Methods = methods.Count > 0 ? [.. Experiment.AllMethods.Intersect(methods).OfType<string>()] : defaults.Methods,
            Gap = file.Number("gap") ?? defaults.Gap,
            Effort = file.Number("effort") ?? defaults.Effort,
        };
    }

    private List<Step> Steps(Pair axis, Values values)
    {
        var name = "axes." + axis.Key.Text;
        List<Step> steps = axis.Value switch
        {
            Sequence list =>
            [
                .. list
                    .Items.Select(item => values.Text(item, name))
                    .OfType<Scalar>()
                    .Select(value => new Step(value, Nest(axis.Key, value), axis.Key.Text)),
            ],
            Mapping sets =>
            [
                .. sets.Pairs.Select(set => new Step(
                    set.Key,
                    values.As<Mapping>(set.Value, "a mapping of scenario keys, or {}", $"{name}.{set.Key.Text}") ?? new(set.Key.Place, [])
                )),
            ],
            _ => [],
        };
        if (axis.Value is Sequence numbers && !DecimalCommas.AreAbsent(numbers, name, faults))
        {
            return [];
        }

        if (steps.Count == 0)
        {
            faults.Add(
                FaultKind.WrongShape,
                axis.Value.Place,
                $"{Wording.Quote(name)} needs a list of values, or a mapping of named sets of overrides."
            );
        }

        if (StudyFormat.SummaryColumns.Contains(axis.Key.Text))
        {
            faults.Add(
                FaultKind.Repeated,
                axis.Key.Place,
                $"The summary has a column {axis.Key.Description} already. Give the axis another name."
            );
        }

        foreach (var twice in steps.GroupBy(step => step.Label.Text).Where(same => same.Count() > 1))
        {
            faults.Add(
                FaultKind.Repeated,
                twice.Last().Label.Place,
                $"{Wording.Quote(name)} has the value {Wording.Quote(twice.Key)} twice. Keep one."
            );
        }

        foreach (var parent in steps.Select(step => step.Overrides["extends"]).OfType<Node>())
        {
            faults.Add(
                FaultKind.UnknownKey,
                parent.Place,
                "An axis cannot change 'extends'. Write the overrides out, or share them with an anchor."
            );
        }

        return steps;
    }

    // "fleet.periods_of_demand" and 3 make { fleet: { periods_of_demand: 3 } }.
    private static Mapping Nest(Scalar dottedKey, Node value) =>
        (Mapping)
            Enumerable
                .Reverse(dottedKey.Text.Split(['.'], Limits.Nesting))
                .Aggregate(value, (inner, key) => new Mapping(dottedKey.Place, [new(dottedKey with { Text = key }, inner)]));

    private StudyCell? Cell(Mapping root, Step[] steps, Scalar named)
    {
        var inheritance = new Inheritance(files, faults);
        root = steps.Aggregate(root, (merged, step) => (Mapping)inheritance.Merge(merged, step.Overrides) with { Place = merged.Place });
        foreach (var step in steps.Where(step => step.Key is not null))
        {
            if (
                step.Key!.Split(['.'], Limits.Nesting).Aggregate((Node?)root, (node, key) => (node as Mapping)?[key]) is { } last
                && last != step.Label
            )
            {
                faults.Add(
                    FaultKind.Assumed,
                    last.Place,
                    $"This overrides the axis {Wording.Quote(step.Key)}, which is above it, so some cells do not have the value that labels them."
                );
            }
        }

        if (new ScenarioReader(root, rules, files, faults, new()).Read(ScenarioFile.NameOf(named.Text)) is not { } scenario)
        {
            return null;
        }

        if (!scenario.Lanes.Any(lane => lane.Mean > 0))
        {
            faults.Add(FaultKind.MissingKey, named.Place, "A study draws demand, so its scenario needs 'demand.mean' or 'demand.history'.");
        }

        return new([.. steps.Select(step => step.Label.Text)], scenario);
    }

    private sealed record Step(Scalar Label, Mapping Overrides, string? Key = null);
}
