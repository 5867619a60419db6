namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>axes</c>. Each axis is a list of values for one scenario key, or a mapping of named sets of overrides.</summary>
internal sealed class AxesReader(Section file, Values values)
{
    private const string Adjust = "adjust";

    private FaultList Faults => values.Faults;

    public List<StudyAxis> Read()
    {
        var axes = new List<StudyAxis>();
        foreach (var pair in file.Named("axes"))
        {
            axes.Add(new(pair.Key.Text, ReadSteps(pair)));
        }

        return axes;
    }

    /// <summary>The keys that lead to the value an axis is named after, no more of them than a file could nest.</summary>
    public static string[] KeysOf(string dottedKey) => dottedKey.Split(['.'], Limits.Nesting);

    private List<AxisStep> ReadSteps(Pair axis)
    {
        var path = "axes." + axis.Key.Text;
        var steps = axis.Value switch
        {
            Sequence list when axis.Key.Text == Adjust => FromAdjustments(axis.Key, list),
            Sequence list => FromValues(axis.Key, list, path),
            Mapping sets => FromSets(axis.Key, sets, path),
            _ => [],
        };
        if (axis.Value is Sequence numbers && !DecimalCommas.AreAbsent(numbers, path, Faults))
        {
            return [];
        }

        Check(axis, steps, path);
        return steps;
    }

    private List<AxisStep> FromValues(Scalar dottedKey, Sequence list, string path)
    {
        var steps = new List<AxisStep>();
        foreach (var item in list.Items)
        {
            if (LabelOf(item, path) is { } label)
            {
                steps.Add(new(label, Nest(dottedKey, item), dottedKey.Text));
            }
        }

        return steps;
    }

    // A value may be a list, such as one of prices by season.
    private Scalar? LabelOf(Node value, string path)
    {
        if (value is not Sequence list || !list.Items.All(item => item is Scalar))
        {
            return values.Text(value, path);
        }

        return new(list.Place, YamlText.List(list.Items.Cast<Scalar>().Select(item => item.Text)));
    }

    // Each value is one entry of 'adjust' or a list of them, and is labelled by what it says.
    private static List<AxisStep> FromAdjustments(Scalar key, Sequence list)
    {
        var steps = new List<AxisStep>();
        foreach (var item in list.Items)
        {
            var entries = item as Sequence ?? new Sequence(item.Place, [item]);
            var label = entries.Items.Count == 0 ? "none" : string.Join("; ", entries.Items.Select(InWords));
            steps.Add(new(new(item.Place, label), Nest(key, entries)));
        }

        return steps;
    }

    private static string InWords(Node node) =>
        node switch
        {
            Mapping entry => string.Join(" ", entry.Pairs.Select(InWords)),
            Sequence names => string.Join("+", names.Items.Select(InWords)),
            _ => ((Scalar)node).Text,
        };

    private static string InWords(Pair pair) => pair.Key.Text == "key" ? InWords(pair.Value) : $"{pair.Key.Text} {InWords(pair.Value)}";

    private List<AxisStep> FromSets(Scalar axis, Mapping sets, string path)
    {
        var steps = new List<AxisStep>();
        foreach (var set in sets.Pairs)
        {
            var stated = axis.Text == Adjust && set.Value is Sequence entries ? Nest(axis, entries) : set.Value;
            var overrides = values.As<Mapping>(stated, "a mapping of scenario keys, or {}", DottedPath.Join(path, set.Key.Text));
            steps.Add(new(set.Key, overrides ?? new Mapping(set.Key.Place, [])));
        }

        return steps;
    }

    // "fleet.periods_of_demand" and 3 make { fleet: { periods_of_demand: 3 } }.
    private static Mapping Nest(Scalar dottedKey, Node value)
    {
        var nested = value;
        foreach (var key in Enumerable.Reverse(KeysOf(dottedKey.Text)))
        {
            var pair = new Pair(dottedKey with { Text = key }, nested);
            nested = new Mapping(dottedKey.Place, [pair]);
        }

        return (Mapping)nested;
    }

    private void Check(Pair axis, List<AxisStep> steps, string path)
    {
        if (steps.Count == 0)
        {
            Faults.AxisWithoutValues(axis.Value.Place, path);
        }

        if (StudyFormat.SummaryColumns.Contains(axis.Key.Text))
        {
            Faults.AxisNamedLikeColumn(axis.Key);
        }

        foreach (var alike in steps.GroupBy(step => step.Label.Text))
        {
            if (alike.Count() > 1)
            {
                Faults.AxisValueGivenTwice(alike.Last().Label, path);
            }
        }

        foreach (var step in steps)
        {
            if (step.Overrides["extends"] is { } extends)
            {
                Faults.AxisChangesExtends(extends.Place);
            }
        }
    }
}
