using OcrsDsl.Scenarios;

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

    /// <summary>The price if the scenario fixes it for the whole horizon.</summary>
    /// <exception cref="ModelException">The scenario fixes a price for each season.</exception>
    [Quantity("P", Unit = "money/container")]
    public double? GivenPrice => Data.PriceBySeason is { Count: > 1 } ? throw ModelFaults.SeveralSeasons() : Data.PriceIn(0);

    /// <summary>Whether the scenario states its demand at a going price, in place of the paper's curve.</summary>
    [Quantity(@"\mathrm{market}")]
    public bool HasGoingPrice => Data.GoingPrice is not null;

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

    /// <summary>Is told of each reading of demand, while it is set.</summary>
    internal DemandReach? DemandWatcher { get; set; }

    /// <summary>The price in a season, if the scenario fixes it.</summary>
    [Quantity("P", Unit = "money/container")]
    public double? GivenPriceIn(Season season) => Data.PriceIn(season.Index);

    /// <summary>The price at which demand is stated, or 0 if there is no going price.</summary>
    [Quantity("P^0", Unit = "money/container")]
    public double GoingPrice(Season season) => Data.GoingPriceIn(season.Index) ?? 0;

    /// <summary>How much more than the going price would lose all demand, or 0 if there is no going price.</summary>
    [Quantity("W", Unit = "money/container")]
    public double Headroom(Season season) => Data.HeadroomIn(season.Index) ?? 0;

    /// <summary>Demand at the going price, or at a price of zero if there is none.</summary>
    [Quantity("D", Unit = "container")]
    public double Demand(Period t)
    {
        if (t.Number < 1 || t.Number > scenario.Periods)
        {
            throw ModelFaults.DemandOutsideHorizon(this, t, scenario.Periods);
        }

        DemandWatcher?.NoteRead(t);
        if (!scenario.HasSeries)
        {
            return Data.MeanIn(t.Number);
        }

        return Data.Series?[t.Number - 1] ?? 0;
    }

    /// <summary>The lane as ORIGIN>DESTINATION.</summary>
    public override string ToString() => $"{Origin}>{Destination}";
}
