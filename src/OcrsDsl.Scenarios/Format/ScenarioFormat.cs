namespace OcrsDsl.Scenarios;

/// <summary>The one definition of the scenario format. Unknown and missing keys, ranges and the JSON Schema all follow from it.</summary>
/// <remarks>docs/contributing.md lists the steps that add a key.</remarks>
internal static class ScenarioFormat
{
    public const int Version = 1;

    // Containers under way may need a whole rental to arrive: inland, at sea and inland again, each as long as a duration can be.
    private const int LatestArrival = 3 * Limits.Periods;

    public static readonly TextShape Text = new();
    public static readonly NumberShape Amount = new();
    public static readonly NumberShape SignedAmount = new(-Limits.Magnitude);
    public static readonly Key VersionKey = new(
        "format",
        new NumberShape(Version, Version, Whole: true),
        "The version of the file format."
    );

    private static readonly TableShape LaneAmounts = new(Axis.Lane, Amount);
    private static readonly TableShape LaneStatistics = new(Axis.Lane, Amount, Timing.ByPeriod)
    {
        IsUsuallyConstant = true,
        IsDemand = true,
    };
    private static readonly TableShape Series = new(Axis.Lane, Amount, Timing.ByPeriod) { IsDemand = true, MayLackPeriods = true };
    private static readonly TableShape LanePrices = new(Axis.Lane, SignedAmount, Timing.BySeason);
    private static readonly TableShape LaneSlopes = new(Axis.Lane, Amount, Timing.BySeason);
    private static readonly TableShape PortAmounts = new(Axis.Port, Amount);
    private static readonly NumberShape Duration = new(1, Limits.Periods, Whole: true) { IsTime = true };
    public static readonly NumberShape InlandTime = Duration with { Min = 0 };
    public static readonly PeriodShape Period = new(new(1, Limits.Periods, Whole: true));
    private static readonly TableShape SailingTimes = new(Axis.Lane, Duration) { IsShared = true };
    public static readonly PeriodShape ArrivalPeriod = new(new(1, LatestArrival, Whole: true));
    public static readonly TableShape Arrivals = new(Axis.Port, Amount, Timing.ByPeriod)
    {
        IsArrivals = true,
        IsList = true,
        MayLackPeriods = true,
    };

    /// <summary>The top-level keys that hold for all types of container, and that no type may state.</summary>
    public static readonly IReadOnlyList<string> CommonKeys =
    [
        "format",
        "name",
        "extends",
        "periods",
        "calendar",
        "currency",
        "seasons",
        "sailing_time",
        "types",
        "adjust",
    ];

    /// <summary>The values that count containers, which types cannot share. A star stands for any name.</summary>
    public static readonly IReadOnlyList<string> CountedKeys =
    [
        "ports.*.stock",
        "stock",
        "groups.*.target",
        "demand.mean",
        "demand.stddev",
        "demand.series",
        "demand.history",
        "in_transit",
        "policy.order_up_to",
        "policy.reorder_point",
    ];

    /// <summary>The keys of a type that say what it is, and override nothing.</summary>
    public static readonly RecordShape TypeItself = new(
        new("teu", Amount, "The room that one container takes, in TEU. Default 1."),
        new("aliases", new ListShape(Text), "Other names that tables use for this type.")
    );

    public static readonly RecordShape Port = new(
        new("name", Text, "A longer name for reports."),
        new("inland_time", InlandTime, "Periods a rented container spends inland at this end. Default 0."),
        new("stock", Amount, "Empty containers on hand before period 1. Default: from 'stock', from 'fleet', or else 0."),
        new("aliases", new ListShape(Text), "Other names that tables use for this port, such as those of its depots."),
        new("latitude", new NumberShape(-90, 90), "Degrees north, for maps."),
        new("longitude", new NumberShape(-180, 180), "Degrees east, for maps.")
    );

    public static readonly RecordShape Calendar = new(
        new("start", new DateShape(), "The first day of period 1, as in 2027-01-04.", Required: true),
        new("days", new NumberShape(1, Limits.DaysInPeriod, Whole: true), "The days in a period. Default 7.")
    );

    public static readonly RecordShape Group = new(
        new("ports", new ListShape(Text), "The ports of the group.", Required: true),
        new("penalty", Amount, "The charge for each container the group gains over the horizon. State it for all groups or none."),
        new("target", Amount, "The position above which the penalty is charged. Default: the opening position.")
    );

    public static readonly RecordShape Arrival = new(
        new("to", Text, "The port they reach.", Required: true),
        new("arrives", ArrivalPeriod, "The period or date they arrive in, which may be after the horizon.", Required: true),
        new("containers", Amount, "How many.", Required: true)
    );

    public static readonly RecordShape SupplyLane = new(
        new("from", Text, "The port that supplies.", Required: true),
        new("to", Text, "The port that orders.", Required: true)
    );

    public static readonly RecordShape Lane = new(
        new("from", Text, "The port that the lane leaves.", Required: true),
        new("to", Text, "The port that it reaches.", Required: true)
    );

    private static readonly RecordShape Market = new(
        new("price", LanePrices, "The going price, at which the lane's demand is stated. It may be negative."),
        new("headroom", LaneSlopes, "How much more than the going price would lose all demand."),
        new("elasticity", LaneSlopes, "The percentage of demand lost for 1% on the going price. Used where there is no headroom.")
    );

    private static readonly RecordShape Fleet = new(
        new Key("periods_of_demand", Amount, "Stock for ports that state none, in periods of mean outbound demand.", Required: true)
    );

    private static readonly RecordShape Demand = new(
        new("mean", LaneStatistics, "Mean demand per period, at the going price or else at a price of zero."),
        new("stddev", LaneStatistics, "The standard deviation of demand per period."),
        new("volatility", Amount, "Multiplies stddev. Default 1."),
        new("series", Series, "Known demand by period, used in place of the mean."),
        new("history", LaneAmounts with { Timing = Timing.History }, "Demand in past periods, from which mean and stddev are estimated.")
    );

    private static readonly RecordShape Policy = new(
        new("review_period", Duration, "T: periods between orders under the periodic policy. Default 1."),
        new("order_up_to", PortAmounts, "S: the position an order restores. A port left out is optimised."),
        new("reorder_point", PortAmounts, "s: a port orders when its position is below this. A port left out is optimised."),
        new("supply_order", new ListShape(SupplyLane), "The lanes the reorder method draws on, first to last. Default: ranked in training.")
    );

    private static readonly EitherShape Ports = new(new NamedShape(Port), new ListShape(Text), new PathShape(), TableSource.Options);

    private static readonly EitherShape InTransit = new(new ListShape(Arrival), new PathShape(), TableSource.Options);

    /// <summary>The top level of a file that may switch these rules on.</summary>
    public static RecordShape With(IEnumerable<RuleSchema> rules)
    {
        var withoutTypes = WithoutTypes(rules);
        var type = new OverridesShape(TypeOf(withoutTypes));
        var types = new Key(
            "types",
            new NamedShape(type),
            "Types of container, each with values that are merged over the rest of the file."
        );
        return new([.. withoutTypes.Keys, types]);
    }

    /// <summary>One entry of <c>types</c>, in which nothing is required.</summary>
    public static RecordShape TypeOf(RecordShape format)
    {
        var overridable = format.Keys.Where(key => !CommonKeys.Contains(key.Name));
        return new([.. TypeItself.Keys, .. overridable.Select(key => key with { Required = false })]);
    }

    /// <summary>The keys that a file with types cannot leave to them.</summary>
    public static RecordShape CommonPartOf(RecordShape format) =>
        new([.. format.Keys.Where(key => key.Name == "ports" || CommonKeys.Contains(key.Name))]);

    private static RecordShape WithoutTypes(IEnumerable<RuleSchema> rules) =>
        new(
            VersionKey,
            new("name", Text, "The name shown in results. Default: the file's name."),
            new("extends", Text, "A scenario file that this one changes."),
            new("periods", Duration, "The length of the horizon.", Required: true),
            new("price_sensitivity", new NumberShape(0, 1), "The share of demand lost when a price reaches its cap. Default 1."),
            new("repositioning_weight", Amount, "The share of a lane's cost that the lessor pays for an empty. Default 1."),
            new("ports", Ports, "The ports by code, a list of codes, or a table of them.", Required: true),
            new("fleet", Fleet, "Opening stock in proportion to demand."),
            new("groups", new NamedShape(Group), "Port groups. If there are any, every port is in exactly one."),
            new("cost", LaneAmounts, "The cost of shipping one empty container. It caps the price of the reverse lane.", Required: true),
            new("sailing_time", SailingTimes, "Periods at sea. The lanes are those listed here.", Required: true),
            new("demand", Demand, "Demand at the going price, or else at a price of zero.", Required: true),
            new("in_transit", InTransit, "Containers already on their way: a list of arrivals, or a table of them."),
            new("prices", LanePrices, "Fixes the price of every lane with demand."),
            new("policy", Policy, "Settings of the (T,S) and (s,S) policies."),
            new("rules", Rules(rules), "Optional constraints, each with its own parameters."),
            new("seasons", new NamedShape(Period), "The first period or date of each season, first to last. Each has prices of its own."),
            new("market", Market, "Going prices, and how demand answers to a change in them."),
            new("calendar", Calendar, "The dates of the periods. With it, a date may stand for a period, and a time may be in days."),
            new("currency", Text, "The label of all money, such as USD. A table's cell in another currency is an error."),
            new("stock", PortAmounts, "Empty containers on hand before period 1, at ports that state none."),
            new("adjust", new ListShape(AdjustFormat.Entry), "Changes to values, made in order once the tables are read.")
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
