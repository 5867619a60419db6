namespace OcrsDsl.Scenarios;

/// <summary>Finds quantities in containers that are stated once and would be counted for several types.</summary>
/// <param name="common">The file without its types.</param>
/// <param name="types">The types.</param>
/// <param name="origins">The origins of the whole file, once every type has been read.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class CountedValues(Mapping common, IReadOnlyList<DeclaredType> types, Origins origins, FaultList faults)
{
    private const string AnyName = "*";

    /// <summary>Adds one fault for each key, at the first value under it that several types inherit.</summary>
    public void Check(IReadOnlyList<RuleSchema> rules)
    {
        var patterns = ScenarioFormat.CountedKeys.Select(path => path.Split('.')).Concat(rules.SelectMany(PatternsOf));
        foreach (var pattern in patterns)
        {
            Heir[] heirs = [.. types.Select(type => new Heir(type.Name, type.Overrides))];
            if (Inherited(common, "", pattern, heirs).FirstOrDefault() is { } first)
            {
                faults.StatedOnceForSeveralTypes(first.Place, first.Path, first.Types);
            }
        }
    }

    private static IEnumerable<string[]> PatternsOf(RuleSchema rule)
    {
        foreach (var parameter in rule.Parameters.Where(parameter => parameter is { CountsContainers: true, IsShared: false }))
        {
            yield return parameter.Set is { } set
                ? ["rules", rule.Name, set, AnyName, parameter.Name]
                : ["rules", rule.Name, parameter.Name];
        }
    }

    // Follows the keys that are left of a pattern, and beyond its end every key of the table that it leads to.
    private IEnumerable<Doubled> Inherited(Node node, string path, string[] pattern, Heir[] heirs)
    {
        if (node is not Mapping mapping || TableSource.NamesFile(node))
        {
            // A type that gives a file options of its own, such as a sheet or a column, reads its own part of it.
            string[] names = [.. heirs.Where(heir => heir.Own is null).Select(heir => heir.Type)];
            var isDoubled = pattern.Length == 0 && names.Length > 1 && HoldsContainers(node, path, names);
            return isDoubled ? [new(node.Place, path, names)] : [];
        }

        var key = pattern.FirstOrDefault() ?? AnyName;
        string[] rest = [.. pattern.Skip(1)];
        var pairs = mapping.Pairs.Where(pair => key == AnyName || pair.Key.Text == key);
        return pairs.SelectMany(pair => Inherited(pair.Value, DottedPath.Join(path, pair.Key.Text), rest, HeirsOf(pair, heirs)));
    }

    private static Heir[] HeirsOf(Pair stated, Heir[] heirs)
    {
        var remaining = new List<Heir>();
        foreach (var heir in heirs)
        {
            var own = heir.Own?[stated.Key.Text];
            if (own is null || Merging.Blends(stated.Value, own))
            {
                remaining.Add(new(heir.Type, own as Mapping));
            }
        }

        return [.. remaining];
    }

    private bool HoldsContainers(Node node, string path, string[] heirs)
    {
        if (TableSource.NamesFile(node))
        {
            return heirs.Count(type => FileHoldsContainers(origins.Types[type], path)) > 1;
        }

        return node switch
        {
            Scalar number => Numbers.Parse(number.Text) is not (null or 0),
            Sequence list => list.Items.Any(item => HoldsContainers(item, path, heirs)),
            Mapping arrival => arrival["containers"] is { } containers && HoldsContainers(containers, path, heirs),
            _ => false,
        };
    }

    private static bool FileHoldsContainers(Origins type, string path) =>
        type.Tables.TryGetValue(path, out var table)
        && table.Contents is not { IsSplitByType: true }
        && table.Entries.Values.Any(entry => !entry.IsZero);

    /// <summary>A type that inherits from a mapping, with what it lays over that mapping, if anything.</summary>
    private sealed record Heir(string Type, Mapping? Own);

    private sealed record Doubled(Place Place, string Path, IReadOnlyList<string> Types);
}
