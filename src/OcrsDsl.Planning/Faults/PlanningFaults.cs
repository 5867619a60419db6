using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>The messages of choosing a model, training and simulating.</summary>
internal static class PlanningFaults
{
    public static UsageException UnknownModel(string name, IReadOnlyCollection<string> known) =>
        new($"There is no model {Wording.Quote(name)}. {Wording.Suggest(name, known)}");

    public static NoPlanException NoTrainingPlan(NoPlanException cause) =>
        new($"No training draw has a plan. {cause.Message}", cause.IsInfeasible);

    public static NoPlanException NoWarmUpPlan(NoPlanException cause) =>
        new($"No warm-up draw has a plan. {cause.Message}", cause.IsInfeasible);

    public static NoPlanException MethodIsStuck(string method) =>
        new(
            $"The {method} method reached a period in which no decision meets the scenario's rules, though hindsight has a plan.",
            isInfeasible: true
        );

    public static NoPlanException MethodStopped(string method) =>
        new($"The {method} method spent its effort in a period before it found a decision. One may still exist.", isInfeasible: false);

    public static UsageException NoEquation() =>
        new("A rule leaves stock or positions without an equation, so planned-flow and reorder cannot follow them. Use --method rolling.");

    public static UsageException LaneCannotBeTrained(Lane lane) =>
        new($"The lane {lane} has a series but no mean, so training cannot price it. Add it to 'demand.mean', or give 'prices'.");
}
