namespace OcrsDsl.Scenarios;

/// <summary>Gathers the values of one rule: first those under the rule itself, then those under each member of its sets.</summary>
internal sealed class ParametersReader(RuleSchema schema, TableReader tables, Market market, Values values)
{
    private static readonly NumberShape ZeroOrOne = new(0, 1, Whole: true);

    // The table of each parameter that is given, under the rule or under the member that was read last.
    private readonly Dictionary<string, Table> given = [];

    public List<RuleValue> Entries { get; } = [];

    /// <summary>See <see cref="RuleData.EmptyParameters"/>.</summary>
    public List<RuleValue> EmptyParameters { get; } = [];

    private FaultList Faults => values.Faults;

    public void ReadRule(Section rule) => Read(rule, set: null, member: null);

    public void ReadMember(Section section, SetSchema set, string member) => Read(section, set.Name, member);

    private void Read(Section section, string? set, string? member)
    {
        var parameters = schema.ParametersUnder(set).ToList();
        foreach (var parameter in parameters)
        {
            given.Remove(parameter.Name);
            if (ReadTable(section, parameter) is { } table)
            {
                given.Add(parameter.Name, table);
                Gather(parameter, table, member);
            }
        }

        foreach (var parameter in parameters.Where(parameter => given.ContainsKey(parameter.Name)))
        {
            var reachable = parameter
                .Needs.Select(schema.Find)
                .OfType<ParameterSchema>()
                .Where(other => other.Set is null || other.Set == set);
            foreach (var needed in reachable)
            {
                CheckNeed(section, parameter, needed);
            }

            WarnIfNotNeeded(section, parameter, parameters);
        }
    }

    private Table? ReadTable(Section section, ParameterSchema parameter)
    {
        if (section[parameter.Name] is not { } node)
        {
            return null;
        }

        // Values by period cannot be judged against a horizon that has a fault of its own.
        if (parameter.Timing == Timing.ByPeriod && tables.Periods == 0)
        {
            return new(node.Place) { IsDamaged = true };
        }

        var path = section.PathOf(parameter.Name);
        var table = ReadAnyKind(section, parameter, node, path);
        if (parameter is { IsPrice: true, Axis: Axis.Lane or Axis.None })
        {
            market.CheckSigns(table, path);
        }

        return table;
    }

    private Table ReadAnyKind(Section section, ParameterSchema parameter, Node node, string path)
    {
        if (parameter.IsSingleNumber)
        {
            return tables.Adjusted(tables.ReadAsWritten(section, parameter.Name, ShapeOf(parameter)), section, parameter.Name)!;
        }

        if (parameter is { Kind: ValueKind.Flag, IsList: false, Axis: not Axis.None } && TableSource.NamesFile(node))
        {
            return tables.ReadAsWritten(
                section,
                parameter.Name,
                new TableShape(parameter.Axis, ZeroOrOne) { IsShared = parameter.IsShared }
            )!;
        }

        return tables.Checked(path, parameter.Axis, () => new ItemTable(parameter, path, tables, values).Read(node));
    }

    // Bookings and moves are listed only for periods that have some. What they need matters only then, and is checked with them.
    private TableShape ShapeOf(ParameterSchema parameter)
    {
        var isListed = IsListed(parameter) || schema.Parameters.Any(other => IsListed(other) && other.Needs.Contains(parameter.Name));
        return (TableShape)parameter.Key.Shape with { IsList = isListed && parameter.Timing == Timing.ByPeriod, MayLackPeriods = isListed };
    }

    private static bool IsListed(ParameterSchema parameter) => parameter is { Name: "containers", Timing: Timing.ByPeriod };

    private void Gather(ParameterSchema parameter, Table table, string? member)
    {
        var blank = new RuleValue(parameter.Name, [], []) { Member = member };
        if (table is { Everywhere: { } everywhere, Entries.Count: 0 })
        {
            Entries.Add(Filled(blank, parameter, everywhere));
            return;
        }

        if (table.Entries.Count == 0)
        {
            EmptyParameters.Add(blank);
        }

        // One value for all that is adjusted in places becomes a value for each.
        var keys = table.Everywhere is null ? table.Entries.Keys : tables.KeysOf(parameter.Axis);
        var names = tables.NamesOf(parameter.Axis);
        foreach (var key in keys.OrderBy(key => key.First).ThenBy(key => key.Second))
        {
            Entries.Add(Filled(blank with { Key = CodesOf(key, names) }, parameter, table[key]!));
        }
    }

    private RuleValue Filled(RuleValue value, ParameterSchema parameter, Entry entry)
    {
        if (parameter.Kind is ValueKind.Number or ValueKind.Flag)
        {
            return value with { Numbers = entry.Numbers };
        }

        var words = parameter.Kind == ValueKind.Choice ? parameter.Choices : tables.Ports.Codes;
        return value with { Words = [.. entry.Numbers.Select(position => words[(int)position])] };
    }

    private void CheckNeed(Section section, ParameterSchema parameter, ParameterSchema needed)
    {
        var table = given[parameter.Name];
        var path = section.PathOf(parameter.Name);
        var ownEntries = table.Entries.Where(pair => HasEffect(parameter, pair.Value)).ToList();
        if (!given.TryGetValue(needed.Name, out var neededTable))
        {
            // A needed parameter that is required or misspelt has its fault already.
            var hasEffect = ownEntries.Count > 0 || (table.Everywhere is { } everywhere && HasEffect(parameter, everywhere));
            if (hasEffect && !needed.Required && !section.Misspells(needed.Name))
            {
                Faults.NeededParameterNotGiven(table.Place, path, needed);
            }

            return;
        }

        if (neededTable.IsDamaged || needed.Axis != parameter.Axis)
        {
            return;
        }

        foreach (var pair in ownEntries.Where(pair => neededTable[pair.Key] is null))
        {
            Faults.NeededValueNotGiven(pair.Value.Place, path, tables.NamesOf(parameter.Axis).Describe(pair.Key), needed);
        }

        foreach (var key in IsListed(parameter) ? neededTable.Entries.Keys.Where(key => table[key] is not null) : [])
        {
            CheckEachPeriod(new(key, table[key]!), neededTable.Entries[key], section.PathOf(needed.Name), parameter.Axis);
        }
    }

    // A price for buying with no limit beside it buys nothing.
    private void WarnIfNotNeeded(Section section, ParameterSchema parameter, List<ParameterSchema> parameters)
    {
        var users = parameters.FindAll(other => other.CountsContainers && other.Needs.Contains(parameter.Name));
        var hasUser = users.Exists(user => section[user.Name] is not null || section.Misspells(user.Name));

        // A price that is stated once may be meant for only those types that have a limit.
        var path = section.PathOf(parameter.Name);
        var isForOtherType = !tables.Type.States(path) && users.Exists(user => tables.Type.AnyTypeStates(section.PathOf(user.Name)));
        var standsAlone = parameter.Required || parameter.CountsContainers;
        if (users.Count > 0 && !hasUser && !isForOtherType && !standsAlone)
        {
            Faults.ParameterHasNoUse(given[parameter.Name].Place, path, users[0]);
        }
    }

    private void CheckEachPeriod(KeyValuePair<TableKey, Entry> listed, Entry needed, string neededPath, Axis axis)
    {
        var containers = listed.Value.Numbers;
        var lines = needed.Lines is { } ofFile && ofFile.Length == tables.Periods ? ofFile : [];
        foreach (var period in Enumerable.Range(0, lines.Length).Where(period => lines[period] == 0))
        {
            if (containers[Math.Min(period, containers.Length - 1)] > 0)
            {
                Faults.ParameterLacksPeriod(needed.Place, neededPath, tables.NamesOf(axis).Describe(listed.Key), period + 1);
                return;
            }
        }
    }

    // No containers need no price.
    private static bool HasEffect(ParameterSchema parameter, Entry entry) => !(parameter.CountsContainers && entry.IsZero);

    private static string[] CodesOf(TableKey key, NameIndex names)
    {
        var isLane = key.Second >= 0;
        return isLane ? [names.Codes[key.First], names.Codes[key.Second]] : [names.Codes[key.First]];
    }
}
