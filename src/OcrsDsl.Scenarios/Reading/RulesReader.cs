namespace OcrsDsl.Scenarios;

/// <summary>Reads the parameters of the rules that a scenario switches on.</summary>
internal sealed class RulesReader(Section section, TableReader tables, FaultList faults)
{
    public List<RuleData> Read(IReadOnlyList<RuleSchema> schemas)
    {
        var switchedOn = schemas.Where(schema => section[schema.Name] is not null);

        // Sorted, so that the model does not depend on the order of the keys.
        var rules = new List<RuleData>();
        foreach (var schema in switchedOn.OrderBy(schema => schema.Name, StringComparer.Ordinal))
        {
            rules.Add(ReadRule(schema));
        }

        return rules;
    }

    private RuleData ReadRule(RuleSchema schema)
    {
        var rule = section.Child(schema.Name, SectionFaultKinds.Parameters);
        WarnIfGivenNothing(schema);

        var values = new List<RuleValue>();
        var emptyParameters = new List<string>();
        foreach (var parameter in schema.Parameters)
        {
            var entries = ReadParameter(rule, parameter.Key);
            values.AddRange(entries);
            if (entries.Count == 0 && rule[parameter.Name] is not null)
            {
                emptyParameters.Add(parameter.Name);
            }
        }

        return new(schema.Name, values) { EmptyParameters = emptyParameters };
    }

    private void WarnIfGivenNothing(RuleSchema schema)
    {
        var hasOnlyOptionalParameters = schema.Parameters.Count > 0 && schema.Parameters.All(key => !key.Required);
        if (hasOnlyOptionalParameters && section[schema.Name] is Mapping { Pairs.Count: 0 } empty)
        {
            faults.RuleGivenNoParameter(empty.Place, schema);
        }
    }

    private List<RuleValue> ReadParameter(Section rule, Key parameter)
    {
        // Values by period cannot be judged against a horizon that has a fault of its own.
        var shape = (TableShape)parameter.Shape;
        if (shape.Timing != Timing.Constant && tables.Periods == 0)
        {
            return [];
        }

        if (tables.Read(rule, parameter.Name) is not { } table)
        {
            return [];
        }

        if (table.Everywhere is { } everywhere)
        {
            return [new(parameter.Name, [], everywhere.Numbers)];
        }

        var names = tables.NamesOf(shape.Axis);
        var entries = table.Entries.OrderBy(pair => pair.Key.First).ThenBy(pair => pair.Key.Second).ToList();
        WarnOfFirstMissingPeriod(entries, names, rule.PathOf(parameter.Name));
        return entries.ConvertAll(pair => new RuleValue(parameter.Name, CodesOf(pair.Key, names), pair.Value.Numbers));
    }

    private void WarnOfFirstMissingPeriod(List<KeyValuePair<TableKey, Entry>> entries, NameIndex names, string path)
    {
        foreach (var pair in entries)
        {
            // A number that no row gave has the line 0.
            var missing = Array.IndexOf(pair.Value.Lines ?? [], 0);
            if (missing >= 0)
            {
                faults.ParameterLacksPeriod(pair.Value.Place, path, names.Describe(pair.Key), period: missing + 1);
                return;
            }
        }
    }

    private static string[] CodesOf(TableKey key, NameIndex names)
    {
        var isLane = key.Second >= 0;
        return isLane ? [names.Codes[key.First], names.Codes[key.Second]] : [names.Codes[key.First]];
    }
}
