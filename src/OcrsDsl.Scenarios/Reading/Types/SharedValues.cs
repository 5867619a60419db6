namespace OcrsDsl.Scenarios;

/// <summary>Checks that a type neither states nor takes away a value of a rule that all types share.</summary>
/// <param name="common">The file without its types.</param>
/// <param name="type">The type.</param>
/// <param name="merged">The type merged over the file.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class SharedValues(Mapping common, DeclaredType type, Mapping merged, FaultList faults)
{
    // One !remove or !replace may take several values away, and is one fault.
    private readonly HashSet<Place> blamed = [];

    public void Check(IReadOnlyList<RuleSchema> rules)
    {
        foreach (var rule in rules)
        {
            string[] keys = ["rules", rule.Name];
            CheckParameters(rule, set: null, keys);
            foreach (var set in rule.Sets.Where(rule.Shares))
            {
                CheckMembers(rule, set, [.. keys, set.Name]);
            }
        }
    }

    private void CheckParameters(RuleSchema rule, string? set, string[] keys)
    {
        foreach (var parameter in rule.ParametersUnder(set).Where(parameter => parameter.IsShared))
        {
            string[] path = [.. keys, parameter.Name];
            var isStated = type.Overrides.At(path) is { Override: not Override.Remove };
            if (isStated || (common.At(path) is not null && merged.At(path) is null))
            {
                Blame(path, isStated);
            }
        }
    }

    private void CheckMembers(RuleSchema rule, SetSchema set, string[] keys)
    {
        var members = NamesIn(common.At(keys));
        var ownMembers = NamesIn(merged.At(keys));
        if (!members.SequenceEqual(ownMembers))
        {
            Blame(keys, isStated: ownMembers.Except(members).Any());
            return;
        }

        // Only a type that has the rule in it can have changed a member.
        foreach (var member in type.Overrides.At(keys) is null ? [] : members)
        {
            CheckParameters(rule, set.Name, [.. keys, member]);
        }
    }

    private static List<string> NamesIn(Node? set) =>
        set switch
        {
            Mapping members => [.. members.Pairs.Select(member => member.Key.Text)],
            Sequence names => [.. names.Items.OfType<Scalar>().Select(name => name.Text)],
            _ => [],
        };

    private void Blame(string[] keys, bool isStated)
    {
        var path = string.Join(".", keys);
        var place = PlaceOfChange(keys, isStated);
        if (isStated)
        {
            faults.SharedValueInType(place, path, type.Name);
        }
        else if (blamed.Add(place))
        {
            faults.TypeDropsSharedValue(place, path, type.Name);
        }
    }

    // The last of the keys that the type has; for a value that it drops, the first that does not merge.
    private Place PlaceOfChange(string[] keys, bool isStated)
    {
        var place = type.Key.Place;
        var mapping = type.Overrides;
        foreach (var key in keys)
        {
            if (mapping?.Pairs.FirstOrDefault(pair => pair.Key.Text == key) is not { } found)
            {
                break;
            }

            place = found.Key.Place;
            mapping = isStated || found.Value.Override == Override.Merge ? found.Value as Mapping : null;
        }

        return place;
    }
}
