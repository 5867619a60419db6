using System.Text.Json.Nodes;

namespace OcrsDsl.Planning;

/// <summary>Writes a simulation as JSON, at full precision.</summary>
internal static class SimulationJson
{
    private const int Format = 1;

    public static string Write(Simulation simulation) =>
        Json.Write(
            new JsonObject
            {
                ["format"] = Format,
                ["scenario"] = simulation.Network.Scenario.Name,
                ["seed"] = simulation.Experiment.Seed,
                ["training_draws"] = simulation.Experiment.TrainingDraws,
                ["methods"] = Json.List(simulation.Scores, Row),
                ["prices"] = PlanJson.GivenPrices(simulation.Network),
                ["levels"] = Json.List(simulation.Levels, Row),
            }
        );

    private static JsonObject Row(Score score) =>
        new()
        {
            ["method"] = score.Method,
            ["profit"] = score.Profit?.Mean,
            ["profit_ci95"] = score.Profit?.Margin,
            ["loss"] = score.Loss?.Mean,
            ["loss_ci95"] = score.Loss?.Margin,
            ["service_level"] = score.ServiceLevel,
            ["repositioned"] = score.Mean(run => run.Repositioned),
            ["runs"] = score.Runs.Count,
            ["infeasible_runs"] = score.Count(Run.Infeasible),
            ["unsolved_runs"] = score.Count(Run.Unsolved),
            ["rule_breaking_runs"] = score.RuleBreakingRuns,
            ["untrained_runs"] = score.Count(Run.Untrained),
            ["planned_runs"] = score.PlannedRuns,
            ["p10"] = score.ProfitPercentile(10),
            ["p50"] = score.ProfitPercentile(50),
            ["p90"] = score.ProfitPercentile(90),
        };

    private static JsonObject Row(TrainedLevel level)
    {
        var row = new JsonObject { ["port"] = level.Port };
        if (level.Type is not null)
        {
            row["type"] = level.Type;
        }

        row["reorder_point"] = level.ReorderPoint;
        row["order_up_to"] = level.OrderUpTo;
        return row;
    }
}
