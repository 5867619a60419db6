namespace OcrsDsl.Scenarios;

/// <summary>Lays one mapping over another: mappings merge key by key and the child wins; anything else is replaced.</summary>
internal sealed class Merging
{
    private readonly FaultList faults;
    private readonly bool keepsInheritedPlaces;

    // The keys that lead to the mapping being merged.
    private readonly List<string> path = [];

    private Merging(FaultList faults, bool keepsInheritedPlaces)
    {
        this.faults = faults;
        this.keepsInheritedPlaces = keepsInheritedPlaces;
    }

    // A type is merged twice: over the same type in the parent file, and later over the rest of the file.
    // So within a type, !replace and any !remove that finds nothing are kept for the second time.
    private enum Level
    {
        File,
        Types,
        WithinType,
        Elsewhere,
    }

    /// <summary>The parent's types, where a key that cannot be removed may be.</summary>
    private IReadOnlyList<Pair> InheritedTypes { get; init; } = [];

    /// <summary>Lays a file over its parent, which is null where nothing is inherited. New keys come after the inherited ones.</summary>
    public static Mapping Merge(Node? parent, Mapping child, FaultList faults)
    {
        var types = (parent as Mapping)?["types"] as Mapping;
        var merging = new Merging(faults, keepsInheritedPlaces: false) { InheritedTypes = types?.Pairs ?? [] };
        return merging.Merge(parent, child, Level.File);
    }

    /// <summary>Lays a type over the rest of the file. A mapping that both state stays at the place that all types share.</summary>
    public static Mapping MergeType(Mapping common, Mapping type, FaultList faults) =>
        new Merging(faults, keepsInheritedPlaces: true).Merge(common, type with { Override = Override.Merge }, Level.Elsewhere);

    /// <summary>Whether what a child states leaves some of the parent's value in force.</summary>
    public static bool Blends(Node? parent, Node child) =>
        parent is Mapping inherited && child is Mapping { Override: Override.Merge } changes && CanMerge(inherited, changes);

    private Mapping Merge(Node? parent, Mapping child, Level level)
    {
        var inherited = InheritedPairs(parent, child);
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
                pairs[position] = removes ? LeftByRemoving(inherited[position]) : MergePair(inherited[position], change, level);
            }
            else if (!removes)
            {
                pairs.Add(MergePair(null, change, level));
            }
            else if (level == Level.WithinType)
            {
                pairs.Add(change);
            }
            else
            {
                faults.NothingToRemove(change.Key, positions.Keys, HomesInTypes(change.Key.Text));
            }
        }

        var blends = Blends(parent, child);
        if (blends)
        {
            DoubtfulOverrides.Check((Mapping)parent!, child, faults);
        }

        var place = blends && keepsInheritedPlaces ? parent!.Place : child.Place;
        var staysReplacing =
            level == Level.WithinType && (child.Override == Override.Replace || parent is { Override: not Override.Merge });
        return new(place, [.. pairs.OfType<Pair>()]) { Override = staysReplacing ? Override.Replace : Override.Merge };
    }

    private List<string> HomesInTypes(string key)
    {
        var holders = InheritedTypes.Where(type => (type.Value as Mapping)?.At([.. path, key]) is not null);
        return [.. holders.Select(type => string.Join(".", ["types", type.Key.Text, .. path]))];
    }

    private static Pair? LeftByRemoving(Pair inherited) => inherited.Value.Override == Override.Remove ? inherited : null;

    private Pair MergePair(Pair? inherited, Pair change, Level level)
    {
        // A child's changes are made after its parent's.
        var isAdjust = level == Level.File && change.Key.Text == "adjust";
        if (isAdjust && inherited?.Value is Sequence earlier && change.Value is Sequence { Override: Override.Merge } later)
        {
            return change with { Value = later with { Items = [.. earlier.Items, .. later.Items] } };
        }

        if (change.Value is not Mapping child)
        {
            return change;
        }

        var key = keepsInheritedPlaces && Blends(inherited?.Value, child) ? inherited!.Key : change.Key;
        path.Add(key.Text);
        var merged = Merge(inherited?.Value, child, LevelUnder(level, key.Text));
        path.RemoveAt(path.Count - 1);
        return new(key, merged);
    }

    private static Level LevelUnder(Level level, string key) =>
        level switch
        {
            Level.File when key == "types" => Level.Types,
            Level.Types or Level.WithinType => Level.WithinType,
            _ => Level.Elsewhere,
        };

    private IReadOnlyList<Pair> InheritedPairs(Node? parent, Mapping child)
    {
        if (parent is null or { Override: Override.Remove } || child.Override == Override.Replace)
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
