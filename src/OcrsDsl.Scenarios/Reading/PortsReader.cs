namespace OcrsDsl.Scenarios;

/// <summary>Reads the ports and their groups.</summary>
internal sealed class PortsReader
{
    private readonly Section file;
    private readonly Values values;

    public PortsReader(Section file, SourceFiles files, Values values)
    {
        (this.file, this.values) = (file, values);
        var errors = Faults.Errors;
        var declared = Declared(file["ports"], files);
        if (declared.Count > Limits.Ports)
        {
            Faults.Add(
                FaultKind.PastLimit,
                declared[Limits.Ports].Key.Place,
                Invariant($"There are more ports than the limit of {Limits.Ports:N0}.")
            );
            declared = [];
        }

        if (declared.Count == 0 && Faults.Errors == errors && file["ports"] is { } none)
        {
            Faults.Add(FaultKind.MissingKey, none.Place, "'ports' lists no port. Add at least one.");
        }

        var places = new Dictionary<string, Place>();
        Declarations = [.. declared.Where(pair => IsNewName(pair.Key, places))];
        Ports = [.. Declarations.Select(Port)];
        Names = new("port", [.. Ports.Select(port => port.Code)], [.. Ports.Select(port => port.Name)]);
    }

    public IReadOnlyList<Pair> Declarations { get; }

    public IReadOnlyList<PortData> Ports { get; }

    public NameIndex Names { get; }

    private FaultList Faults => values.Faults;

    public bool StatesStock(int port) => (Declarations[port].Value as Mapping)?["stock"] is not null;

    public List<GroupData> ReadGroups()
    {
        var groups = new List<GroupData>();
        var homes = new Dictionary<int, (string Group, Place Place)>();
        var complete = file["groups"] is Mapping;
        foreach (var pair in file.Named("groups").Where(pair => IsNewName(pair.Key, [])))
        {
            var group = new Section(pair.Value, ScenarioFormat.Group, "groups." + pair.Key.Text, values);
            var members = new List<string>();
            complete &= group["ports"] is Sequence;
            foreach (var member in group.List("ports").Select(item => values.Text(item, group.PathOf("ports"))).OfType<Scalar>())
            {
                if (Names.Require(member.Text, member.Place, Faults) is not { } port)
                {
                    continue;
                }

                if (homes.TryGetValue(port, out var home))
                {
                    Faults.Add(
                        FaultKind.Grouping,
                        member.Place,
                        $"The port {Ports[port].Code} is already in the group {Wording.Quote(home.Group)}, on {home.Place.SeenFrom(member.Place)}. A port is in exactly one group."
                    );
                }

                homes[port] = (pair.Key.Text, member.Place);
                members.Add(Ports[port].Code);
            }

            groups.Add(new(pair.Key.Text, members, group.Number("penalty") ?? 0));
        }

        foreach (
            var port in Enumerable
                .Range(0, Ports.Count)
                .Where(port => complete && !homes.ContainsKey(port) && Declarations[port].Value is Mapping)
        )
        {
            Faults.Add(
                FaultKind.Grouping,
                Declarations[port].Key.Place,
                $"The port {Ports[port].Code} is in no group. Add it to one under 'groups'."
            );
        }

        return groups;
    }

    private IReadOnlyList<Pair> Declared(Node? node, SourceFiles files) =>
        node switch
        {
            not null when TableSource.NamesFile(node) => TableSource.From(node, "ports", values) is { } source
                ? new PortListFile(source, Faults).Read(files)
                : [],
            Sequence codes =>
            [
                .. codes
                    .Items.Select(item => values.Text(item, "ports"))
                    .OfType<Scalar>()
                    .Select(code => new Pair(code, new Mapping(code.Place, []))),
            ],
            _ => values.As<Mapping>(node, "a mapping of ports, a list of them, or the path of a table", "ports")?.Pairs ?? [],
        };

    private PortData Port(Pair pair)
    {
        var port = new Section(pair.Value, ScenarioFormat.Port, "ports." + pair.Key.Text, values);
        return new(pair.Key.Text)
        {
            Name = port.Text("name")?.Text,
            InlandTime = port.Whole("inland_time") ?? 0,
            Stock = port.Number("stock") ?? 0,
        };
    }

    private bool IsNewName(Scalar name, Dictionary<string, Place> earlier)
    {
        if (
            name.Text.Length is 0 or > Limits.NameLength
            || name.Text == "<<"
            || name.Text.Any(c => char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\uFFFD')
        )
        {
            Faults.Add(
                FaultKind.WrongShape,
                name.Place,
                Invariant($"A name needs 1 to {Limits.NameLength} printable characters on one line, but this is {name.Description}.")
            );
            return false;
        }

        if (earlier.TryGetValue(name.Text, out var first))
        {
            Faults.Add(
                FaultKind.Repeated,
                name.Place,
                Invariant($"The port {name.Description} is on line {first.Line} and again on line {name.Place.Line}. Keep one.")
            );
            return false;
        }

        earlier[name.Text] = name.Place;
        return true;
    }
}
