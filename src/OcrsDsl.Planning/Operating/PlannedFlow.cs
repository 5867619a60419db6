namespace OcrsDsl.Planning;

/// <summary>Sends the empties that optimal plans sent on average.</summary>
internal sealed class PlannedFlow(Network network, double[] meanRented, double[] meanRepositioned) : PublishedRule(network, meanRented)
{
    protected override double[] Reposition()
    {
        var sent = Yard.WithinStock(lane => meanRepositioned[lane.Index]);
        foreach (var lane in Network.Lanes)
        {
            Yard.Reposition(lane, sent[lane.Index]);
        }

        return sent;
    }
}
