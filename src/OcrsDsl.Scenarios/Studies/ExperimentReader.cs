namespace OcrsDsl.Scenarios;

/// <summary>Reads the keys of a study that say how each cell trains and tests.</summary>
internal sealed class ExperimentReader(Section file, Values values)
{
    private static readonly Experiment Defaults = new();

    public Experiment Read() =>
        new()
        {
            Methods = ReadMethods(),
            Seed = file.Whole("seed") ?? Defaults.Seed,
            TrainingDraws = file.Whole("training_draws") ?? Defaults.TrainingDraws,
            TestDraws = file.Whole("test_draws") ?? Defaults.TestDraws,
            WarmUp = ReadWarmUp(),
            Gap = file.Number("gap") ?? Defaults.Gap,
            Effort = file.Number("effort") ?? Defaults.Effort,
        };

    // In the standard order, whichever order they are written in.
    private IReadOnlyList<string> ReadMethods()
    {
        var items = file.List("methods");
        var methods = new List<string>();
        foreach (var item in items)
        {
            if (values.Choice(item, StudyFormat.Method, "methods") is { } method)
            {
                methods.Add(method);
            }
        }

        var hasRepeats = methods.Distinct().Count() < methods.Count;
        if (file["methods"] is Sequence list && (items.Count == 0 || hasRepeats))
        {
            values.Faults.MethodsEmptyOrRepeated(list.Place);
        }

        return items.Count == 0 ? Defaults.Methods : [.. Experiment.AllMethods.Intersect(methods)];
    }

    private WarmUp ReadWarmUp() =>
        file.Choice("warm_up") switch
        {
            "none" => WarmUp.None,
            "published" => WarmUp.Published,
            "fleet-conserving" => WarmUp.FleetConserving,
            _ => Defaults.WarmUp,
        };
}
