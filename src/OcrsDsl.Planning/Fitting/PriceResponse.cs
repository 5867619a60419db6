using System.Text.Json.Nodes;
using OcrsDsl.Generated;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl;

/// <summary>How demand answers to price, as a history of bookings shows it.</summary>
public sealed class PriceResponse
{
    private readonly PricedHistory history;

    internal PriceResponse(PricedHistory history)
    {
        this.history = history;
        var estimation = new ElasticityEstimation(history);
        Elasticity = estimation.Pooled;
        Lanes = estimation.ByLane();
        Cautions = [.. estimation.Cautions()];
        LanesUsed = estimation.Panel.Lanes.Count;
        PeriodsUsed = estimation.Panel.Times;
    }

    /// <summary>The elasticity at the going price, pooled over lanes and types.</summary>
    public Elasticity Elasticity { get; }

    /// <summary>The lanes whose own history says enough for an estimate.</summary>
    public IReadOnlyList<LaneElasticity> Lanes { get; }

    /// <summary>What to bear in mind in using the estimate.</summary>
    public IReadOnlyList<string> Cautions { get; }

    internal bool HasTypes => history.Lanes[0].Type is not null;

    internal int LanesUsed { get; }

    internal int PeriodsUsed { get; }

    /// <summary>Estimates it from a scenario whose <c>demand.history</c> has a column of prices. It needs no <c>market</c>.</summary>
    /// <param name="path">The scenario file.</param>
    /// <param name="rules">The rules that it may name, usually <c>ThisProject.Rules</c>.</param>
    /// <exception cref="ScenarioException">The file has errors, or its prices vary too little to say.</exception>
    public static PriceResponse Fit(string path, IReadOnlyList<PartType> rules) =>
        new(PricedHistory.Of(ScenarioFile.Read(path, PartType.SchemasOf(rules))));

    /// <summary>The YAML of a scenario that uses the pooled estimate.</summary>
    /// <param name="parent">The path of the scenario that was fitted, as seen from where the new one will be saved.</param>
    /// <exception cref="ScenarioException">The estimate is not above 0.</exception>
    public string ToScenario(string parent)
    {
        if (Elasticity.Estimate <= 0)
        {
            throw FitFaults.DemandDoesNotFall(history.Place, Elasticity.Estimate);
        }

        using var yaml = new StringWriter();
        yaml.Write(
            Invariant($"# The elasticity is estimated from the history. Its 95% interval is {Elasticity.Low} to {Elasticity.High}.\n")
        );
        history.WriteChild(parent, Elasticity.Estimate, yaml);
        return yaml.ToString();
    }

    /// <summary>What <c>ocrs fit --json</c> prints.</summary>
    public string ToJson() =>
        Json.Write(
            new()
            {
                ["format"] = 1,
                ["elasticity"] = JsonOf(Elasticity),
                ["lanes_used"] = LanesUsed,
                ["periods_used"] = PeriodsUsed,
                ["lanes"] = Json.List(Lanes, JsonOf),
            }
        );

    private static JsonObject JsonOf(Elasticity elasticity) =>
        new()
        {
            ["estimate"] = elasticity.Estimate,
            ["low"] = elasticity.Low,
            ["high"] = elasticity.High,
        };

    private static JsonObject JsonOf(LaneElasticity lane)
    {
        var row = new JsonObject { ["from"] = lane.Origin, ["to"] = lane.Destination };
        if (lane.Type is not null)
        {
            row["type"] = lane.Type;
        }

        row["going_price"] = lane.GoingPrice;
        row["elasticity"] = JsonOf(lane.Elasticity);
        return row;
    }
}
