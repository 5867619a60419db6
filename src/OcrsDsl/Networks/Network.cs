using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A scenario as index sets and data, with the rules it may switch on. Models are built from one.</summary>
public sealed partial class Network
{
    private readonly Dictionary<string, Port> portsByCode;
    private readonly Dictionary<(Port Origin, Port Destination), Lane> lanesByEnds;

    /// <summary>Binds a scenario to the rules that it may name.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="rules">Usually <c>ThisProject.Rules</c>, which the generator writes.</param>
    public Network(Scenario scenario, IReadOnlyList<PartType> rules)
        : this(scenario, rules, type: null) { }

    private Network(Scenario scenario, IReadOnlyList<PartType> rules, ContainerType? type)
    {
        Scenario = scenario;
        Rules = rules;
        Type = type;

        var inTransit = scenario.InTransit.ToLookup(arrival => arrival.Port);
        Ports = [.. scenario.Ports.Select((port, i) => new Port(i, port, inTransit[port.Code]))];
        portsByCode = Ports.ToDictionary(port => port.Code);

        Lanes = [.. scenario.Lanes.Select((lane, i) => new Lane(i, lane, Port(lane.Origin), Port(lane.Destination), scenario))];
        lanesByEnds = Lanes.ToDictionary(lane => (lane.Origin, lane.Destination));

        Groups = [.. scenario.Groups.Select((group, i) => new Group(i, group, PortsOf(group)))];
        Periods = [.. Enumerable.Range(1, scenario.Periods).Select(number => new Period(number))];
        Seasons = MakeSeasons();
        seasonsByPeriod = [.. Seasons.SelectMany(season => season.Periods, (season, _) => season)];

        Layers = MakeLayers();
        Fleet = Layers.SelectMany(layer => layer.Ports).Sum(port => port.Stock + port.InTransit);

        LinkLanes();
        LinkGroups();
    }

    /// <summary>The scenario it was made from.</summary>
    public Scenario Scenario { get; }

    /// <summary>The dates of the periods, or null if they have none.</summary>
    public CalendarData? Calendar => Scenario.Calendar;

    /// <summary>The label of all money, such as USD, or null.</summary>
    public string? Currency => Scenario.Currency;

    /// <summary>The ports, in the scenario's order.</summary>
    [Quantity(@"\mathrm{Ports}")]
    public IReadOnlyList<Port> Ports { get; }

    /// <summary>The lanes, by origin and then destination.</summary>
    [Quantity(@"\mathrm{Lanes}")]
    public IReadOnlyList<Lane> Lanes { get; }

    /// <summary>The groups.</summary>
    [Quantity(@"\mathrm{Groups}")]
    public IReadOnlyList<Group> Groups { get; }

    /// <summary>The periods of the horizon.</summary>
    [Quantity(@"\mathrm{Periods}")]
    public IReadOnlyList<Period> Periods { get; }

    /// <summary>The last period of the horizon.</summary>
    [Quantity("N", Unit = "period")]
    public Period LastPeriod => new(Scenario.Periods);

    /// <summary>The period that opens the horizon.</summary>
    [Quantity("1")]
    public Period FirstPeriod => Periods[0];

    /// <summary>All containers, on hand or on their way. In a NeverAbove it also counts the most that rules can add.</summary>
    [Quantity(@"\mathrm{Fleet}", Unit = "container")]
    public double Fleet { get; private init; }

    /// <summary>The share of demand lost when a price reaches its cap.</summary>
    [Quantity(@"\rho", Unit = "1")]
    public double PriceSensitivity => Scenario.PriceSensitivity;

    /// <summary>The share of a lane's cost that the lessor pays for an empty.</summary>
    [Quantity(@"\varphi", Unit = "1")]
    public double RepositioningWeight => Scenario.RepositioningWeight;

    /// <summary>The periods between orders under the (T,S) policy.</summary>
    [Quantity("T", Unit = "period")]
    public int ReviewPeriod => Scenario.ReviewPeriod;

    internal IReadOnlyList<PartType> Rules { get; }

    /// <summary>Reads a scenario file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="rules">The rules that it may name.</param>
    /// <exception cref="ScenarioException">The file has errors.</exception>
    public static Network Load(string path, IReadOnlyList<PartType> rules)
    {
        var scenario = ScenarioFile.Read(path, PartType.SchemasOf(rules)).Require();
        return new Network(scenario, rules);
    }

    /// <summary>A network for another scenario that may name the same rules.</summary>
    public Network With(Scenario scenario) => new(scenario, Rules);

    /// <summary>The last periods of the horizon, or all of them if there are fewer.</summary>
    [Quantity(@"\mathrm{Last}")]
    public IEnumerable<Period> LastPeriods(int count) => Periods.Skip(Periods.Count - count);

    /// <summary>The port with this code.</summary>
    public Port Port(PortCode code) =>
        portsByCode.GetValueOrDefault(code.ToString()) ?? throw ModelFaults.Unknown("port", code.ToString(), portsByCode.Keys);

    /// <summary>The lane between two ports.</summary>
    public Lane Lane(PortCode origin, PortCode destination) =>
        lanesByEnds.GetValueOrDefault((Port(origin), Port(destination))) ?? throw ModelFaults.UnknownLane(origin, destination);

    /// <summary>The group with this name.</summary>
    public Group Group(string name) =>
        Groups.FirstOrDefault(group => group.Name == name)
        ?? throw ModelFaults.Unknown("group", name, [.. Groups.Select(group => group.Name)]);

    /// <summary>The period of the horizon with this number.</summary>
    public Period Period(int number)
    {
        if (number < 1 || number > Periods.Count)
        {
            throw ModelFaults.UnknownPeriod(number, Periods.Count);
        }

        return new Period(number);
    }

    private IReadOnlyList<Port> PortsOf(GroupData group) => [.. group.Ports.Select(code => Port(code))];

    private void LinkLanes()
    {
        foreach (var lane in Lanes)
        {
            lane.Origin.OutboundLanes.Add(lane);
            lane.Destination.InboundLanes.Add(lane);
            lane.Reverse = lanesByEnds.GetValueOrDefault((lane.Destination, lane.Origin));
        }
    }

    private void LinkGroups()
    {
        foreach (var group in Groups)
        {
            foreach (var port in group.Ports)
            {
                port.Group = group;
            }
        }
    }
}
