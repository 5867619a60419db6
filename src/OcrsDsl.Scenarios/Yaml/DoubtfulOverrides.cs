namespace OcrsDsl.Scenarios;

/// <summary>Warns where a child replaces a value that it was probably meant to add to.</summary>
internal static class DoubtfulOverrides
{
    /// <summary>Looks at the keys of one mapping, and not into the mappings within it.</summary>
    public static void Check(Mapping parent, Mapping child, FaultList faults)
    {
        foreach (var change in child.Pairs.Where(pair => pair.Value.Override == Override.Merge))
        {
            if (NumberWithPlus(change.Value) is { } number && parent[change.Key.Text] is { Override: not Override.Remove } inherited)
            {
                faults.SignedNumberReplacesValue(number, inherited);
            }
        }

        if (child["in_transit"] is Sequence { Override: Override.Merge, Items.Count: > 0 } arrivals && parent["in_transit"] is { } earlier)
        {
            if (DropsAny(earlier, arrivals) && !RestatesAllStock(parent, child))
            {
                faults.ArrivalsReplaced(arrivals.Place, earlier.Place);
            }
        }
    }

    private static Scalar? NumberWithPlus(Node node) =>
        node switch
        {
            Scalar { Text: ['+', ..] } scalar when Numbers.Parse(scalar.Text) is not null => scalar,
            Sequence list => list.Items.OfType<Scalar>().FirstOrDefault(item => NumberWithPlus(item) is not null),
            _ => null,
        };

    private static bool DropsAny(Node earlier, Sequence arrivals)
    {
        if (earlier is not Sequence listed)
        {
            return TableSource.NamesFile(earlier);
        }

        return listed.Items.Select(WhereAndWhen).Except(arrivals.Items.Select(WhereAndWhen)).Any();
    }

    private static string WhereAndWhen(Node arrival)
    {
        var port = (arrival as Mapping)?["to"] as Scalar;
        var period = (arrival as Mapping)?["arrives"] as Scalar;
        return $"{port?.Text}\n{period?.Text}";
    }

    // A child that gives a whole new opening state, as the files that a study writes do, means its arrivals to be the only ones.
    private static bool RestatesAllStock(Mapping parent, Mapping child)
    {
        if (parent["ports"] is not Mapping declared || child["ports"] is not Mapping restated)
        {
            return false;
        }

        var stocked = restated.Pairs.Count(port => port.Value is Mapping mapping && mapping["stock"] is not null);
        return stocked > 0 && stocked >= declared.Pairs.Count;
    }
}
