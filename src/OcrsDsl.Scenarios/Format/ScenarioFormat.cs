namespace OcrsDsl.Scenarios;

/// <summary>The one definition of the scenario format. Unknown and missing keys, ranges and the JSON Schema all follow from it.</summary>
/// <remarks>
/// To add a key:
/// <list type="number">
/// <item>Declare it here, in <see cref="With"/> or in its section.</item>
/// <item>Give it a property, with its default, on <see cref="Scenario"/> or on another record in the Data folder.</item>
/// <item>Read it in <see cref="ScenarioReader"/>, or in the reader that it calls for the key's section.</item>
/// <item>Write it in <see cref="ScenarioWriter"/>, or <c>ocrs show</c> drops it and a study reuses cells that differ in it.</item>
/// <item>Describe it in docs/scenarios.md, which a test holds to this format.</item>
/// </list>
/// </remarks>
internal static class ScenarioFormat
{
    public const int Version = 1;

    // Containers under way may need a whole rental to arrive: inland, at sea and inland again, each as long as a duration can be.
    private const int LatestArrival = 3 * Limits.Periods;

    public static readonly TextShape Text = new();
    public static readonly NumberShape Amount = new();
    public static readonly Key VersionKey = new(
        "format",
        new NumberShape(Version, Version, Whole: true),
        "The version of the file format."
    );

    private static readonly TableShape LaneAmounts = new(Axis.Lane, Amount);
    private static readonly TableShape PortAmounts = new(Axis.Port, Amount);
    private static readonly NumberShape Duration = new(1, Limits.Periods, Whole: true);
    private static readonly NumberShape ArrivalPeriod = new(1, LatestArrival, Whole: true);

    public static readonly RecordShape Port = new(
        new("name", Text, "A longer name for reports."),
        new("inland_time", Duration with { Min = 0 }, "Periods a rented container spends inland at this end. Default 0."),
        new("stock", Amount, "Empty containers on hand before period 1. Default: from 'fleet', or else 0.")
    );

    public static readonly RecordShape Group = new(
        new("ports", new ListShape(Text), "The ports of the group.", Required: true),
        new("penalty", Amount, "The charge for each container the group gains over the horizon.", Required: true)
    );

    public static readonly RecordShape Arrival = new(
        new("to", Text, "The port they reach.", Required: true),
        new("arrives", ArrivalPeriod, "The period they arrive in, which may be after the horizon.", Required: true),
        new("containers", Amount, "How many.", Required: true)
    );

    public static readonly RecordShape SupplyLane = new(
        new("from", Text, "The port that supplies.", Required: true),
        new("to", Text, "The port that orders.", Required: true)
    );

    private static readonly RecordShape Fleet = new(
        new Key("periods_of_demand", Amount, "Stock for ports that state none, in periods of mean outbound demand.", Required: true)
    );

    private static readonly RecordShape Demand = new(
        new("mean", LaneAmounts, "Mean demand per period at a price of zero."),
        new("stddev", LaneAmounts, "The standard deviation of demand per period."),
        new("volatility", Amount, "Multiplies stddev. Default 1."),
        new("series", LaneAmounts with { Timing = Timing.ByPeriod }, "Known demand by period, used in place of the mean."),
        new("history", LaneAmounts with { Timing = Timing.History }, "Demand in past periods, from which mean and stddev are estimated.")
    );

    private static readonly RecordShape Policy = new(
        new("review_period", Duration, "T: periods between orders under the periodic policy. Default 1."),
        new("order_up_to", PortAmounts, "S: the position an order restores. A port left out is optimised."),
        new("reorder_point", PortAmounts, "s: a port orders when its position is below this. A port left out is optimised."),
        new("supply_order", new ListShape(SupplyLane), "The lanes the reorder method draws on, first to last. Default: ranked in training.")
    );

    private static readonly EitherShape Ports = new(new NamedShape(Port), new ListShape(Text), new PathShape(), TableSource.Options);

    /// <summary>The top level of a file that may switch these rules on.</summary>
    public static RecordShape With(IEnumerable<RuleSchema> rules) =>
        new(
            VersionKey,
            new("name", Text, "The name shown in results. Default: the file's name."),
            new("extends", Text, "A scenario file that this one changes."),
            new("periods", Duration, "The length of the horizon.", Required: true),
            new("price_sensitivity", new NumberShape(0, 1), "The share of demand lost when a price reaches its cap. Default 1."),
            new("repositioning_weight", Amount, "The share of a lane's cost that the lessor pays for an empty. Default 1."),
            new("ports", Ports, "The ports by code, a list of codes, or a table of them.", Required: true),
            new("fleet", Fleet, "Opening stock in proportion to demand."),
            new("groups", new NamedShape(Group), "Port groups. Every port is in exactly one.", Required: true),
            new("cost", LaneAmounts, "The cost of shipping one empty container. It caps the price of the reverse lane.", Required: true),
            new("sailing_time", new TableShape(Axis.Lane, Duration), "Periods at sea. The lanes are those listed here.", Required: true),
            new("demand", Demand, "Demand at a price of zero.", Required: true),
            new("in_transit", new ListShape(Arrival), "Containers already on their way."),
            new("prices", LaneAmounts, "Fixes the price of every lane with demand."),
            new("policy", Policy, "Settings of the (T,S) and (s,S) policies."),
            new("rules", Rules(rules), "Optional constraints, each with its own parameters.")
        );

    /// <summary>Checked before anything else, since the keys of a later format would all look like mistakes.</summary>
    public static bool IsKnownVersion(Mapping file, FaultList faults)
    {
        if (file["format"] is not { } version)
        {
            return true;
        }

        if (version is Scalar scalar && Numbers.Parse(scalar.Text) == Version)
        {
            return true;
        }

        faults.UnknownVersion(version);
        return false;
    }

    private static RecordShape Rules(IEnumerable<RuleSchema> rules) =>
        new([.. rules.Select(rule => new Key(rule.Name, rule.Shape, rule.Summary))]);
}
