using System.Collections.Concurrent;
using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>The declared model at mean demand. It is built once, and all runs of a method share it.</summary>
internal sealed class Forecast
{
    // A port's cushion, as a share of its next period's demand: about what an ordinary surprise comes to.
    private const double SpareShareOfDemand = 0.25;

    private readonly Formulation formulation;
    private readonly Network network;
    private readonly ConcurrentDictionary<double, Lazy<Prospect>> prospects = [];
    private readonly Lazy<HashSet<Declaration>> localReaders;

    /// <param name="formulation">The model to plan with.</param>
    /// <param name="network">The network at the trained prices, with no series.</param>
    public Forecast(Formulation formulation, Network network)
    {
        this.formulation = formulation;
        this.network = network;
        localReaders = new(() => DemandReach.OwnPeriodOnly(At(shareOfMean: 1).Model));
    }

    /// <summary>Demand may outrun a forecast, so of equally good plans one is taken that leaves every port some stock to spare.</summary>
    public static Prospect ProspectOf(Model model) => new(model, model.Builder.Layers.SelectMany(CushionsOf));

    /// <summary>The declarations whose rows read the demand of their own period and of no other, both here and in a run's model.</summary>
    public IReadOnlySet<Declaration> LocalReadersWith(Model actual)
    {
        // A user's rule may read other periods only once demand is unusual. What the shipped ones read does not depend on it.
        var hasOwnRules = actual.Builder.PartTypes.Except(formulation.Parts).Except(Catalogue.Shipped.Rules).Any();
        return hasOwnRules ? localReaders.Value.Intersect(DemandReach.OwnPeriodOnly(actual)).ToHashSet() : localReaders.Value;
    }

    /// <summary>With a share of mean demand in every period.</summary>
    public Prospect At(double shareOfMean) =>
        prospects.GetOrAdd(shareOfMean, share => new Lazy<Prospect>(() => ProspectOf(ModelAfter(network, knownPeriods: 0, share)))).Value;

    /// <summary>A new model, with the demand that came in the first periods and a share of the mean in the rest.</summary>
    public Model ModelAfter(Network actual, int knownPeriods, double shareOfMean)
    {
        var actualLayers = network.Layers.Zip(actual.Layers).ToDictionary();

        double Demand(Network layer, Lane lane, Period t) =>
            t.Number <= knownPeriods ? actualLayers[layer].Lanes[lane.Index].Demand(t) : shareOfMean * lane.Demand(t);

        return formulation.Build(network.WithSeries(Demand));
    }

    private static IEnumerable<Cushion> CushionsOf(ModelBuilder layer)
    {
        var flows = (Flows)layer.Part(Flows.Declared.AsPart);
        foreach (var port in layer.Network.Ports)
        {
            foreach (var next in layer.Network.Periods.Skip(1))
            {
                if (flows.Stock(port, next - 1) is Variable.Decision stock)
                {
                    yield return new(stock.Column, SpareShareOfDemand * port.Outbound.Sum(lane => lane.Demand(next)));
                }
            }
        }
    }
}
