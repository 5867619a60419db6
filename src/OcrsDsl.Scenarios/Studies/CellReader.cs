namespace OcrsDsl.Scenarios;

/// <summary>Lays a cell's steps over the study's base scenario, and reads the outcome as a scenario.</summary>
/// <param name="baseScenario">The base file, merged over those it extends.</param>
/// <param name="baseName">The study's <c>base</c> value.</param>
/// <param name="rules">The rules that a cell may switch on.</param>
/// <param name="files">Where its tables come from.</param>
/// <param name="faults">The faults of the whole study.</param>
internal sealed class CellReader(
    Mapping baseScenario,
    Scalar baseName,
    IReadOnlyList<RuleSchema> rules,
    SourceFiles files,
    FaultList faults
)
{
    /// <summary>The cell, or null if the study has any error so far.</summary>
    public StudyCell? Read(IReadOnlyList<AxisStep> steps)
    {
        var root = baseScenario;
        foreach (var step in steps)
        {
            root = Merging.Merge(root, step.Overrides, faults) with { Place = baseScenario.Place };
        }

        foreach (var step in steps)
        {
            WarnIfOverridden(step, root);
        }

        var reader = new TypesReader(root, rules, files, faults, new Origins());
        if (reader.Read(ScenarioFile.NameOf(baseName.Text)) is not { } scenario)
        {
            return null;
        }

        if (!scenario.HasMean)
        {
            faults.StudyWithoutMean(baseName.Place);
        }

        return new([.. steps.Select(step => step.Label.Text)], scenario);
    }

    private void WarnIfOverridden(AxisStep step, Mapping root)
    {
        if (step.DottedKey is null)
        {
            return;
        }

        var keys = AxesReader.KeysOf(step.DottedKey);
        if (root.At(keys) is { } value && value != step.Overrides.At(keys))
        {
            faults.AxisOverridden(value.Place, step.DottedKey);
        }

        var types = (root["types"] as Mapping)?.Pairs ?? [];
        var ownValues = types.Select(type => (type.Value as Mapping)?.At(keys)).ToList();
        if (ownValues is [{ } first, ..] && !ownValues.Contains(null))
        {
            faults.AxisOverriddenByTypes(first.Place, step.DottedKey, types[0].Key.Text);
        }
    }
}
