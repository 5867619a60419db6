namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>groups</c>, and checks that every port is in exactly one if there are any.</summary>
internal sealed class GroupsReader(Section file, DeclaredPorts ports, TypeAmongOthers type, Values values)
{
    private readonly Dictionary<int, Membership> memberships = [];

    private FaultList Faults => values.Faults;

    public List<GroupData> Read()
    {
        var groups = new List<GroupData>();
        var knowsAllMembers = file["groups"] is Mapping { Pairs.Count: > 0 };
        var declared = file.Named("groups").ToList();

        // Groups may merely name regions. Once one has a penalty or a target, a penalty that is left out is more likely forgotten.
        var isPenalised = declared.Exists(IsPenalised);
        foreach (var pair in declared)
        {
            if (!DeclaredName.IsUsable(pair.Key, Faults))
            {
                continue;
            }

            var name = pair.Key.Text;
            var group = new Section(pair.Value, ScenarioFormat.Group, "groups." + name, values);
            var members = ReadMembers(group, name);
            var penalty = group.Number("penalty") ?? 0;
            groups.Add(new(name, members, penalty) { Target = group.Number("target") });
            if (isPenalised && pair.Value is Mapping && group["penalty"] is null && !group.Misspells("penalty"))
            {
                Faults.GroupLacksPenalty(pair.Value.Place, name);
            }

            knowsAllMembers &= group["ports"] is Sequence;
        }

        if (knowsAllMembers)
        {
            CheckEveryPortHasGroup();
        }

        return groups;
    }

    private bool IsPenalised(Pair group) =>
        (group.Value is Mapping stated && (stated["penalty"] ?? stated["target"]) is not null)
        || type.AnyTypeStates($"groups.{group.Key.Text}.penalty");

    private List<string> ReadMembers(Section group, string groupName)
    {
        var members = new List<string>();
        foreach (var item in group.List("ports"))
        {
            if (values.Text(item, group.PathOf("ports")) is not { } member)
            {
                continue;
            }

            if (ports.Names.Require(member.Text, member.Place, Faults) is not { } port)
            {
                continue;
            }

            var code = ports.Data[port].Code;
            if (memberships.TryGetValue(port, out var earlier))
            {
                Faults.PortInTwoGroups(member.Place, code, earlier.Group, earlier.Place);
            }

            memberships[port] = new(groupName, member.Place);
            members.Add(code);
        }

        return members;
    }

    private void CheckEveryPortHasGroup()
    {
        for (var port = 0; port < ports.Count; port++)
        {
            // A declaration that is no mapping has its fault already, and may not be a port at all.
            var declaration = ports.Declarations[port];
            if (declaration.Value is Mapping && !memberships.ContainsKey(port))
            {
                Faults.PortInNoGroup(declaration.Key.Place, ports.Data[port].Code);
            }
        }
    }

    private readonly record struct Membership(string Group, Place Place);
}
