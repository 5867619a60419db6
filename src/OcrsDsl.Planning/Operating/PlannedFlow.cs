namespace OcrsDsl.Planning;

/// <summary>Sends the empties that optimal plans sent on average.</summary>
internal sealed class PlannedFlow(LaneRates meanRented, LaneRates meanRepositioned) : PublishedRule(meanRented)
{
    protected override void ShipEmpties(Desk desk)
    {
        var sent = desk.WithinStock(lane => meanRepositioned.On(lane, desk.Today));
        foreach (var lane in desk.Network.Lanes)
        {
            desk.Ship(lane, sent[lane.Index]);
        }
    }
}
