namespace OcrsDsl.Planning;

/// <summary>What both of Park and Moon's rules do for a type of container: rent no faster than training did, then move empties.</summary>
internal abstract class PublishedRule(LaneRates meanRented)
{
    // By lane: what training had rented by now, less what this run has.
    private readonly double[] behindTraining = new double[meanRented.LaneCount];

    public void Decide(Desk desk)
    {
        foreach (var lane in desk.Network.Lanes)
        {
            behindTraining[lane.Index] += meanRented.On(lane, desk.Today);
        }

        var rented = desk.WithinStock(lane => Math.Min(behindTraining[lane.Index], desk.WantedOn(lane)));
        foreach (var lane in desk.Network.Lanes)
        {
            desk.Rent(lane, rented[lane.Index]);
            behindTraining[lane.Index] -= rented[lane.Index];
        }

        ShipEmpties(desk);
    }

    protected abstract void ShipEmpties(Desk desk);
}
