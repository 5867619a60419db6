namespace OcrsDsl.Scenarios;

/// <summary>Reads the sets and parameters of the rules that a scenario switches on.</summary>
internal sealed class RulesReader(Section section, TableReader tables, Market market, Values values)
{
    private FaultList Faults => values.Faults;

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

        var reader = new ParametersReader(schema, tables, market, values);
        reader.ReadRule(rule);

        var sets = new List<SetData>();
        foreach (var set in schema.Sets)
        {
            var shape = schema.ShapeUnder(set.Name);
            var members = Members(rule, set).FindAll(member => DeclaredName.IsUsable(member.Key, Faults));
            foreach (var member in members)
            {
                var path = DottedPath.Join(rule.PathOf(set.Name), member.Key.Text);
                reader.ReadMember(new Section(member.Value, shape, path, values, SectionFaultKinds.Parameters), set, member.Key.Text);
            }

            sets.Add(new(set.Name, members.ConvertAll(member => member.Key.Text)));
        }

        return new(schema.Name, reader.Entries)
        {
            Sets = sets,
            EmptyParameters = reader.EmptyParameters,
            Schema = schema,
        };
    }

    // Members that need no values may be given as a list of names.
    private List<Pair> Members(Section rule, SetSchema set)
    {
        if (rule[set.Name] is not Sequence names || rule.ShapeOf(set.Name) is NamedShape)
        {
            return [.. rule.Named(set.Name)];
        }

        var path = rule.PathOf(set.Name);
        var seen = new HashSet<string>();
        var members = new List<Pair>();
        foreach (var name in names.Items.Select(item => values.Text(item, path)).OfType<Scalar>())
        {
            if (seen.Add(name.Text))
            {
                members.Add(new(name, new Mapping(name.Place, [])));
            }
            else
            {
                Faults.ListedTwice(name.Place, path, name.Description);
            }
        }

        return members;
    }

    private void WarnIfGivenNothing(RuleSchema schema)
    {
        var shape = schema.Shape;
        var hasOnlyOptionalKeys = shape.Keys.Length > 0 && !shape.RequiredKeys.Any();
        if (hasOnlyOptionalKeys && section[schema.Name] is Mapping { Pairs.Count: 0 } empty)
        {
            Faults.RuleGivenNoParameter(empty.Place, schema);
        }
    }
}
