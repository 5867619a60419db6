namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>ports</c>: a mapping by code, a list of codes, or a table file.</summary>
internal sealed class PortsReader(SourceFiles files, Values values, Origins origins)
{
    private FaultList Faults => values.Faults;

    /// <param name="node">The value of <c>ports</c>, or null if it is left out.</param>
    public DeclaredPorts Read(Node? node)
    {
        var declarations = Declarations(node);
        var ports = declarations.ConvertAll(ReadPort);
        var codes = ports.ConvertAll(port => port.Code);
        var otherNames = declarations.Zip(ports, OtherNamesOf).ToList();
        return new(declarations, ports, new NameIndex("port", codes, position => otherNames[position]));
    }

    /// <summary>Each port's code and its own mapping, which is not yet checked.</summary>
    public List<Pair> Declarations(Node? node) => node is null ? [] : WithSoundCodes(ReadDeclarations(node));

    private PortData ReadPort(Pair declaration)
    {
        var code = declaration.Key.Text;
        var port = new Section(declaration.Value, ScenarioFormat.Port, "ports." + code, values);
        if ((port["latitude"] is null) != (port["longitude"] is null) && !port.Misspells("latitude") && !port.Misspells("longitude"))
        {
            Faults.OneCoordinateOnly(declaration.Key.Place, code);
        }

        return new(code)
        {
            Name = port.Text("name")?.Text,
            InlandTime = port.Whole("inland_time") ?? 0,
            Stock = port.Number("stock") ?? 0,
            Latitude = port.Number("latitude"),
            Longitude = port.Number("longitude"),
        };
    }

    private List<string> OtherNamesOf(Pair declaration, PortData port)
    {
        var path = $"ports.{port.Code}.aliases";
        var aliases = values.As<Sequence>((declaration.Value as Mapping)?["aliases"], "a list", path)?.Items ?? [];
        return [.. aliases.Select(alias => values.Text(alias, path)?.Text).Prepend(port.Name).OfType<string>()];
    }

    private IReadOnlyList<Pair> ReadDeclarations(Node node)
    {
        var errorsBefore = Faults.Errors;
        var declarations = AsPairs(node);
        if (declarations.Count > Limits.Ports)
        {
            Faults.TooManyPorts(declarations[Limits.Ports].Key.Place);
            return [];
        }

        if (declarations.Count == 0 && Faults.Errors == errorsBefore)
        {
            Faults.NoPorts(node.Place);
        }

        return declarations;
    }

    // However the ports are given, each becomes a code and a mapping.
    private IReadOnlyList<Pair> AsPairs(Node node)
    {
        if (TableSource.NamesFile(node))
        {
            return TableSource.From(node, "ports", values) is { } source ? FromFile(source) : [];
        }

        if (node is Sequence codes)
        {
            return FromCodes(codes);
        }

        var mapping = values.As<Mapping>(node, "a mapping of ports, a list of them, or the path of a table", "ports");
        return mapping?.Pairs ?? [];
    }

    private IReadOnlyList<Pair> FromFile(TableSource source)
    {
        var list = new PortListFile(source, Faults) { Context = values.Context };
        origins.PortLists.Add(list.Tally);
        return list.Read(files);
    }

    private List<Pair> FromCodes(Sequence codes)
    {
        var declarations = new List<Pair>();
        foreach (var item in codes.Items)
        {
            if (values.Text(item, "ports") is { } code)
            {
                declarations.Add(new(code, new Mapping(code.Place, [])));
            }
        }

        return declarations;
    }

    private List<Pair> WithSoundCodes(IReadOnlyList<Pair> declarations)
    {
        var sound = new List<Pair>();
        var places = new Dictionary<string, Place>();
        foreach (var declaration in declarations)
        {
            var code = declaration.Key;
            if (!DeclaredName.IsUsable(code, Faults))
            {
                continue;
            }

            if (places.TryGetValue(code.Text, out var first))
            {
                Faults.PortDeclaredTwice(code, first);
                continue;
            }

            places.Add(code.Text, code.Place);
            sound.Add(declaration);
        }

        return sound;
    }
}
