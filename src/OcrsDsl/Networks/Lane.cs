namespace OcrsDsl;

/// <summary>A directed link between two ports. As a method's parameter, it means "for every lane".</summary>
public sealed class Lane
{
    private readonly Scenario scenario;

    internal Lane(int index, LaneData data, Port origin, Port destination, Scenario scenario)
    {
        this.scenario = scenario;
        Index = index;
        Data = data;
        Origin = origin;
        Destination = destination;
        HasDemand = data.MayHaveDemand;
    }

    /// <summary>The port it leaves.</summary>
    [Quantity(@"\mathrm{from}")]
    public Port Origin { get; }

    /// <summary>The port it reaches.</summary>
    [Quantity(@"\mathrm{to}")]
    public Port Destination { get; }

    /// <summary>The lane that runs the other way, if there is one.</summary>
    [Quantity(@"\mathrm{reverse}")]
    public Lane? Reverse { get; internal set; }

    /// <summary>The cost of shipping one empty container.</summary>
    [Quantity("C", Unit = "money/container")]
    public double Cost => Data.Cost;

    /// <summary>What a renter would pay to ship an empty back instead: the cost of the reverse lane.</summary>
    [Quantity(@"\overleftarrow{C}", Unit = "money/container")]
    public double PriceCap => Reverse?.Cost ?? 0;

    /// <summary>The price if the scenario fixes it.</summary>
    [Quantity("P", Unit = "money/container")]
    public double? GivenPrice => Data.Price;

    /// <summary>Periods that an empty takes.</summary>
    [Quantity("R", Unit = "period")]
    public int SailingTime => Data.SailingTime;

    /// <summary>Periods that a rental takes: inland at both ends, and at sea.</summary>
    [Quantity("L", Unit = "period")]
    public int RentalTime => Origin.Data.InlandTime + SailingTime + Destination.Data.InlandTime;

    /// <summary>Whether anyone may ever want to rent on this lane.</summary>
    [Quantity(@"\mathrm{wanted}")]
    public bool HasDemand { get; }

    internal int Index { get; }

    internal LaneData Data { get; }

    /// <summary>Demand at a price of zero.</summary>
    [Quantity("D", Unit = "container")]
    public double Demand(Period t)
    {
        if (t.Number < 1 || t.Number > scenario.Periods)
        {
            throw ModelFaults.DemandOutsideHorizon(this, t, scenario.Periods);
        }

        if (!scenario.HasSeries)
        {
            return Data.Mean;
        }

        return Data.Series?[t.Number - 1] ?? 0;
    }

    /// <summary>The lane as ORIGIN>DESTINATION.</summary>
    public override string ToString() => $"{Origin}>{Destination}";
}
