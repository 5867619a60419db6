namespace OcrsDsl.Planning;

/// <summary>What is averaged of one layer of a plan, kept without its model so that many draws fit in memory.</summary>
internal sealed class Sample
{
    private readonly double[][] pricesBySeason;

    private Sample(Valuation layer)
    {
        var network = layer.Network;
        var flows = layer.FlowsPart;
        double[] PricesIn(Season season) => [.. network.Lanes.Select(lane => lane.HasDemand ? layer.PriceOn(lane, season) : 0)];
        pricesBySeason = [.. network.Seasons.Select(PricesIn)];

        Rented = LaneRates.Of(network, (lane, t) => Math.Max(0, layer.ValueOf(flows.Rented(lane, t))));
        Repositioned = LaneRates.Of(network, (lane, t) => Math.Max(0, layer.ValueOf(flows.Repositioned(lane, t))));
        Levels = [.. layer.Levels];
    }

    public LaneRates Rented { get; }

    public LaneRates Repositioned { get; }

    /// <summary>Each port's levels, or none if the model has no policy.</summary>
    public IReadOnlyList<Level> Levels { get; }

    /// <summary>One for each layer.</summary>
    public static Sample[] Of(Plan plan) => [.. plan.Layers.Select(layer => new Sample(layer))];

    public double PriceOn(Lane lane, Season season) => pricesBySeason[season.Index][lane.Index];
}
