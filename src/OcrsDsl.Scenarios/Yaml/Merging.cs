namespace OcrsDsl.Scenarios;

/// <summary>Lays one mapping over another: mappings merge key by key and the child wins; anything else is replaced.</summary>
internal static class Merging
{
    /// <summary>The inherited keys in their order, then the child's new ones. The parent is null where nothing is inherited.</summary>
    public static Mapping Merge(Node? parent, Mapping child, FaultList faults)
    {
        var inherited = InheritedPairs(parent, child, faults);
        var positions = new Dictionary<string, int>();
        for (var i = 0; i < inherited.Count; i++)
        {
            positions.Add(inherited[i].Key.Text, i);
        }

        // A removed pair leaves a null behind, so that the positions stay true.
        var pairs = new List<Pair?>(inherited);
        foreach (var change in child.Pairs)
        {
            var removes = change.Value.Override == Override.Remove;
            if (positions.TryGetValue(change.Key.Text, out var position))
            {
                pairs[position] = removes ? null : MergePair(inherited[position].Value, change, faults);
            }
            else if (removes)
            {
                faults.NothingToRemove(change.Key, positions.Keys);
            }
            else
            {
                pairs.Add(MergePair(null, change, faults));
            }
        }

        return new(child.Place, [.. pairs.OfType<Pair>()]);
    }

    private static Pair MergePair(Node? inherited, Pair change, FaultList faults) =>
        change.Value is Mapping child ? change with { Value = Merge(inherited, child, faults) } : change;

    private static IReadOnlyList<Pair> InheritedPairs(Node? parent, Mapping child, FaultList faults)
    {
        if (parent is null || child.Override == Override.Replace)
        {
            return [];
        }

        if (parent is Mapping mapping && CanMerge(mapping, child))
        {
            return mapping.Pairs;
        }

        if (!TableSource.NamesFile(child))
        {
            faults.MappingReplacesValue(child.Place, parent.Place);
        }

        return [];
    }

    // A table's options and a table written out are both mappings, but mixing them means nothing.
    private static bool CanMerge(Mapping parent, Mapping child)
    {
        if (TableSource.NamesFile(parent))
        {
            return child.Pairs.All(pair => TableSource.Options.Find(pair.Key.Text) is not null);
        }

        return !TableSource.NamesFile(child);
    }
}
