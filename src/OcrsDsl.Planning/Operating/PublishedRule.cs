namespace OcrsDsl.Planning;

/// <summary>What both of Park and Moon's rules do: rent no faster than training did on average, then move empties.</summary>
internal abstract class PublishedRule(Network network, double[] meanRented) : IOperator
{
    private readonly double[] rentedSoFar = new double[network.Lanes.Count];

    protected Network Network => network;

    protected Yard Yard { get; } = new(network);

    public Decision Decide(Observation seen)
    {
        Yard.Open(seen.Period);
        var rented = Yard.WithinStock(lane => Wish(lane, seen));
        foreach (var lane in network.Lanes)
        {
            Yard.Rent(lane, rented[lane.Index]);
            rentedSoFar[lane.Index] += rented[lane.Index];
        }

        return new(rented, Reposition());
    }

    /// <summary>Ships this period's empties from the yard.</summary>
    protected abstract double[] Reposition();

    private double Wish(Lane lane, Observation seen)
    {
        var behindTraining = (meanRented[lane.Index] * seen.Period.Number) - rentedSoFar[lane.Index];
        return Math.Min(behindTraining, seen.AtPrice[lane.Index]);
    }
}
