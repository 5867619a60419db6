namespace OcrsDsl.Scenarios;

/// <summary>Turns a merged file into a scenario. Each of its types, if it has any, is read as a scenario of its own.</summary>
internal sealed class TypesReader
{
    private readonly Mapping root;
    private readonly IReadOnlyList<RuleSchema> rules;
    private readonly SourceFiles files;
    private readonly FaultList faults;
    private readonly Origins origins;
    private readonly Values values;
    private readonly bool hasContext;

    public TypesReader(Mapping root, IReadOnlyList<RuleSchema> rules, SourceFiles files, FaultList faults, Origins origins)
    {
        this.root = root;
        this.rules = rules;
        this.files = files;
        this.faults = faults;
        this.origins = origins;

        var format = ScenarioFormat.With(rules);
        var context = ContextReader.Read(root, new(format, faults));
        hasContext = context is not null;
        values = new(format, faults) { Context = context ?? TableContext.None };
    }

    /// <summary>The scenario, or null if any fault is an error.</summary>
    public Scenario? Read(string defaultName)
    {
        if (!hasContext || ReadTypes(defaultName) is not { } scenario)
        {
            return null;
        }

        IdleAdjustments.Report(origins, faults);
        return faults.Errors > 0 ? null : scenario;
    }

    private Scenario? ReadTypes(string defaultName)
    {
        var entries = values.As<Mapping>(root["types"], "a mapping of types by name", "types");
        if (entries is not { Pairs.Count: > 0 })
        {
            // Whatever is missing may be in the types that cannot be read.
            var isUnreadable = entries is null && root["types"] is not null;
            return isUnreadable
                ? null
                : new ScenarioReader(root, rules, files, values, origins).Read(defaultName, TypeAmongOthers.None(root, files));
        }

        origins.Root = root;
        if (ReadPorts() is not { } ports || !IsWithinLimit(entries, ports.Count))
        {
            return null;
        }

        origins.Ports = ports.Declarations;
        var common = root.Without("types").With("ports", new Mapping(root["ports"]!.Place, ports.Declarations));
        var types = new TypeEntriesReader(ports.Names, new(files, values, origins), values).Read(entries);
        var names = NamesOf(types, entries);
        var tableFiles = new TableFiles(files);
        var overrides = types.ConvertAll(type => type.Overrides);
        TypeAmongOthers Among(int position) => new(position, names, overrides[position], tableFiles) { AllOverrides = overrides };
        var readings = types.Select((type, position) => ReadType(common, type, Among(position), defaultName)).ToList();

        var hasAllTypes = types.Count == entries.Pairs.Count;
        faults.AddOnce([.. readings.Select(reading => reading.Faults)], (found, finders) => Reword(found, finders, types, hasAllTypes));
        new CountedValues(common, types, origins, faults).Check(rules);
        new ShadowedValues(root.Place.Path, types, faults).Check(common);
        if (faults.Errors > 0)
        {
            return null;
        }

        var data = readings.ConvertAll(reading => reading.Data);
        return Whole(data, ports);
    }

    private DeclaredPorts? ReadPorts()
    {
        if (root["ports"] is not { } node)
        {
            _ = new Section(root, new([.. values.Format.Keys.Select(key => key with { Required = key.Name == "ports" })]), "", values);
            return null;
        }

        var declarations = new PortsReader(files, values, origins).Declarations(node);

        // What each port says is checked when the types are read.
        var silent = values.With(new FaultList());
        return declarations.Count == 0 ? null : new PortsReader(files, silent, origins).Read(new Mapping(node.Place, declarations));
    }

    private bool IsWithinLimit(Mapping entries, int ports)
    {
        var types = entries.Pairs.Count;
        if (types <= Limits.Types && (long)ports * ports * types <= Limits.PortPairTypes)
        {
            return true;
        }

        faults.TooManyTypes(entries.Place, types, ports);
        return false;
    }

    // A type that has a fault comes last, so that its rows in a table are not one more.
    private static List<TypeNames> NamesOf(List<DeclaredType> types, Mapping entries)
    {
        var sound = types.Select(type => new TypeNames(type.Name, [.. type.Aliases.Select(alias => alias.Text)]));
        var faulty = entries.Pairs.Select(entry => entry.Key.Text).Except(types.Select(type => type.Name));
        return [.. sound, .. faulty.Select(name => new TypeNames(name, []))];
    }

    private TypeReading ReadType(Mapping common, DeclaredType type, TypeAmongOthers among, string defaultName)
    {
        var merged = TypeMerging.Merge(common, type.Overrides, faults);
        new SharedValues(common, type, merged, faults).Check(rules);

        var typeFaults = new FaultList();
        var typeOrigins = new Origins();
        origins.Types.Add(type.Name, typeOrigins);
        var scenario = new ScenarioReader(merged, rules, files, values.With(typeFaults), typeOrigins).Read(defaultName, among);
        return new(type, scenario, typeFaults);
    }

    // A fault that every type has is one of the file. Any other says whose it is.
    private Finding Reword(Finding found, IReadOnlyList<int> finders, List<DeclaredType> types, bool hasAllTypes)
    {
        if (hasAllTypes && finders.Count == types.Count)
        {
            return found;
        }

        var isAboutWholeFile = found.Place == root.Place && found.Kind == FaultKind.MissingKey;
        var place = isAboutWholeFile ? types[finders[0]].Key.Place : found.Place;
        return new(found.Kind, place, TypeFaults.ForTypes(found.Message, [.. finders.Select(i => types[i].Name)]));
    }

    private static Scenario Whole(List<TypeData> types, DeclaredPorts ports)
    {
        var first = types[0].Scenario;
        return new()
        {
            Name = first.Name,
            Periods = first.Periods,
            Calendar = first.Calendar,
            Currency = first.Currency,
            Seasons = first.Seasons,
            Ports = [.. ports.Data.Select(port => port with { Stock = 0 })],
            Lanes = [.. first.Lanes.Select(lane => new LaneData(lane.Origin, lane.Destination) { SailingTime = lane.SailingTime })],
            Types = types,
        };
    }

    private sealed record TypeReading(DeclaredType Type, Scenario? Scenario, FaultList Faults)
    {
        public TypeData Data => new(Type.Name, Type.Teu, Scenario!) { Aliases = [.. Type.Aliases.Select(alias => alias.Text)] };
    }
}
