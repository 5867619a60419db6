namespace OcrsDsl.Scenarios;

/// <summary>Reads the entries of <c>types</c>, and checks that none states what is common to all.</summary>
internal sealed class TypeEntriesReader(NameIndex ports, PortsReader portsReader, Values values)
{
    private readonly RecordShape shape = ScenarioFormat.TypeOf(values.Format);

    private FaultList Faults => values.Faults;

    /// <summary>The types that can be read any further.</summary>
    public List<DeclaredType> Read(Mapping entries)
    {
        var types = new List<DeclaredType>();
        foreach (var entry in entries.Pairs)
        {
            if (DeclaredName.IsUsable(entry.Key, Faults) && ReadType(entry) is { } type)
            {
                types.Add(type);
            }
        }

        CheckNamesDiffer(types);
        return types;
    }

    private DeclaredType? ReadType(Pair entry)
    {
        var name = entry.Key.Text;
        var node = entry.Value is Mapping written ? WithoutCommonKeys(written, name) : entry.Value;
        var section = new Section(node, shape, "types." + name, values);
        if (node is not Mapping own)
        {
            return null;
        }

        var teu = section.Number("teu") ?? 1;
        if (teu == 0)
        {
            Faults.TeuIsZero(section["teu"]!.Place, section.PathOf("teu"));
        }

        List<Scalar> aliases = [.. section.List("aliases").Select(item => values.Text(item, section.PathOf("aliases"))).OfType<Scalar>()];

        // Without a key that is misspelt, the type would seem to lack it, or to share it.
        if (shape.Names.Any(key => own[key] is null && ScenarioFormat.TypeItself.Find(key) is null && section.Misspells(key)))
        {
            return null;
        }

        var overrides = own with { Pairs = [.. own.Pairs.Where(pair => IsOverride(pair.Key.Text))] };
        return new(entry.Key, teu, aliases, overrides["ports"] is { } stated ? overrides.With("ports", ByCode(stated, name)) : overrides);
    }

    private bool IsOverride(string key) => shape.Find(key) is not null && ScenarioFormat.TypeItself.Find(key) is null;

    private Mapping WithoutCommonKeys(Mapping own, string type)
    {
        foreach (var key in own.Pairs.Select(pair => pair.Key).Where(key => ScenarioFormat.CommonKeys.Contains(key.Text)))
        {
            Faults.CommonKeyInType(key.Place, key.Text, type);
            own = own.Without(key.Text);
        }

        return own;
    }

    // However a type gives its ports, they only add to those that are declared for all.
    private Mapping ByCode(Node stated, string type)
    {
        if (stated.Override == Override.Remove)
        {
            Faults.TypeRemovesPorts(stated.Place, type);
        }

        var isEmpty = stated is Mapping { Pairs.Count: 0 } or { Override: Override.Remove };
        var declarations = isEmpty ? [] : portsReader.Declarations(stated);
        var places = new Dictionary<int, Place>();
        var pairs = new List<Pair>();
        foreach (var (code, value) in declarations)
        {
            if (ports.Require(code.Text, code.Place, Faults, () => TypeFaults.AdviceOnUnknownPort(code.Text, ports.Codes)) is not { } port)
            {
                continue;
            }

            if (places.TryGetValue(port, out var first))
            {
                Faults.PortDeclaredTwice(code, first);
            }
            else if (value.Override == Override.Remove)
            {
                Faults.TypeRemovesPorts(code.Place, type);
            }
            else
            {
                places.Add(port, code.Place);
                var own = WithoutCommonPart(WithoutName(value, code.Text, type), stated, code.Text, type);
                pairs.Add(new(code with { Text = ports.Codes[port] }, own));
            }
        }

        return new(stated.Place, pairs) { Override = stated.Override == Override.Replace ? Override.Replace : Override.Merge };
    }

    private Node WithoutName(Node port, string code, string type)
    {
        if (port is not Mapping mapping || mapping["name"] is not { } name)
        {
            return port;
        }

        // A table of a type's stock may well repeat the names.
        var namesThisPort = name is Scalar text && ports.Find(text.Text) == ports.Find(code);
        if (!namesThisPort)
        {
            Faults.CommonKeyInType(name.Place, $"ports.{code}.name", type);
        }

        return mapping.Without("name");
    }

    private Node WithoutCommonPart(Node port, Node stated, string code, string type)
    {
        if (port is not Mapping mapping)
        {
            return port;
        }

        foreach (var (key, value) in mapping.Pairs.Where(pair => pair.Key.Text is "latitude" or "longitude" or "aliases"))
        {
            // A table may repeat the coordinates too.
            if (!TableSource.NamesFile(stated))
            {
                Faults.CommonKeyInType(value.Place, $"ports.{code}.{key.Text}", type);
            }

            mapping = mapping.Without(key.Text);
        }

        return mapping;
    }

    private void CheckNamesDiffer(List<DeclaredType> types)
    {
        var owners = new Dictionary<string, string>();
        foreach (var type in types)
        {
            foreach (var name in type.Aliases.Prepend(type.Key))
            {
                var spelling = NameIndex.LooseSpelling(name.Text);
                if (owners.TryGetValue(spelling, out var owner) && owner != type.Name)
                {
                    Faults.TypeNameTaken(name, owner);
                }

                owners[spelling] = type.Name;
            }
        }
    }
}
