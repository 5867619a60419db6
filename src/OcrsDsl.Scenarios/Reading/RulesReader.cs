namespace OcrsDsl.Scenarios;

/// <summary>Reads the parameters of the rules that a scenario switches on.</summary>
internal static class RulesReader
{
    public static List<RuleData> Read(Section section, IReadOnlyList<RuleSchema> schemas, TableReader tables, FaultList faults)
    {
        // Sorted, so that the model does not depend on the order of the keys.
        var rules = new List<RuleData>();
        foreach (
            var schema in schemas.Where(schema => section[schema.Name] is not null).OrderBy(schema => schema.Name, StringComparer.Ordinal)
        )
        {
            var rule = section.Child(schema.Name, FaultKind.RuleParameter, FaultKind.RuleParameter);
            if (
                section[schema.Name] is Mapping { Pairs.Count: 0 } empty
                && schema.Parameters.Count > 0
                && !schema.Parameters.Any(key => key.Required)
            )
            {
                faults.Add(
                    FaultKind.Assumed,
                    empty.Place,
                    $"The rule '{schema.Name}' is given none of {Wording.List(schema.Parameters.Select(key => key.Name))}, so it may bind nothing."
                );
            }

            List<RuleValue> values = [.. schema.Parameters.SelectMany(key => Values(rule, key, tables, faults))];
            rules.Add(
                new(schema.Name, values)
                {
                    EmptyParameters =
                    [
                        .. schema
                            .Parameters.Select(key => key.Name)
                            .Where(name => rule[name] is not null && !values.Exists(value => value.Parameter == name)),
                    ],
                }
            );
        }

        return rules;
    }

    private static List<RuleValue> Values(Section rule, Key key, TableReader tables, FaultList faults)
    {
        var shape = (TableShape)key.Shape;
        if ((shape.Timing != Timing.Constant && tables.Periods == 0) || tables.Read(rule, key.Name) is not { } table)
        {
            return [];
        }

        if (table.Everywhere is { } everywhere)
        {
            return [new(key.Name, [], everywhere.Numbers)];
        }

        var names = tables.NamesOf(shape.Axis);
        var entries = table.Entries.OrderBy(pair => pair.Key.First).ThenBy(pair => pair.Key.Second).ToList();
        if (entries.Find(pair => pair.Value.Lines?.Contains(0) ?? false) is { Value: { } gappy } first)
        {
            faults.Add(
                FaultKind.Assumed,
                gappy.Place,
                Invariant(
                    $"'{rule.PathOf(key.Name)}' has no row for {names.Describe(first.Key)} in period {Array.IndexOf(gappy.Lines!, 0) + 1}. Periods left out were read as 0; write them in to confirm."
                )
            );
        }

        return entries.ConvertAll(pair => new RuleValue(
            key.Name,
            pair.Key.Second < 0 ? [names.Codes[pair.Key.First]] : [names.Codes[pair.Key.First], names.Codes[pair.Key.Second]],
            pair.Value.Numbers
        ));
    }
}
