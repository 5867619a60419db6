using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Picks some of a study's cells.</summary>
internal static class CellChoice
{
    /// <summary>The cells that match AXIS=VALUE,...: any of the values named for an axis, on every axis that is named.</summary>
    public static Study Only(this Study study, IEnumerable<string> filters)
    {
        var valuesByAxis = Parse(study, filters).ToLookup(choice => choice.Axis, choice => choice.Value);
        bool IsChosen(StudyCell cell) => valuesByAxis.All(values => values.Any(value => Matches(cell.Labels[values.Key], value)));

        var cells = study.Cells.Where(IsChosen).ToList();
        return cells.Count > 0 ? study with { Cells = cells } : throw CellFaults.NoCellMatches();
    }

    /// <summary>One of several equal shares of the cells, counted from 0.</summary>
    public static Study Share(this Study study, int share, int shares) =>
        study with
        {
            Cells = [.. study.Cells.Where((_, i) => i % shares == share)],
        };

    private static List<AxisValue> Parse(Study study, IEnumerable<string> filters)
    {
        var items = filters.SelectMany(filter => filter.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        var choices = new List<AxisValue>();
        foreach (var item in items)
        {
            // A value with no axis of its own belongs to the axis named last.
            var parts = item.Split('=', 2, StringSplitOptions.TrimEntries);
            var axis = parts.Length == 2 ? AxisNamed(study, parts[0]) : choices.LastOrDefault()?.Axis;
            var choice = new AxisValue(axis ?? throw CellFaults.FilterLacksAxis(item), parts[^1]);
            RequireKnown(study, choice);
            choices.Add(choice);
        }

        return choices;
    }

    private static int AxisNamed(Study study, string name)
    {
        var axis = study.Axes.ToList().IndexOf(name);
        return axis >= 0 ? axis : throw CellFaults.UnknownAxis(name, study.Axes);
    }

    private static void RequireKnown(Study study, AxisValue choice)
    {
        var labels = study.Cells.Select(cell => cell.Labels[choice.Axis]).Distinct().ToList();
        if (!labels.Exists(label => Matches(label, choice.Value)))
        {
            throw CellFaults.UnknownValue(study.Axes[choice.Axis], choice.Value, labels);
        }
    }

    // 0.5 and 0.50 are the same value.
    private static bool Matches(string label, string value) =>
        label == value || (Numbers.Parse(label) is { } number && number == Numbers.Parse(value));

    private sealed record AxisValue(int Axis, string Value);
}
