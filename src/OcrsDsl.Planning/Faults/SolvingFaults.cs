using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Planning;

/// <summary>The messages of solving one model.</summary>
internal static class SolvingFaults
{
    private const int MostLimitsNamed = 4;

    /// <param name="model">The model's name.</param>
    /// <param name="pricesFrom">The model that chose its prices, or null if none did.</param>
    /// <param name="statedLimits">The variables whose NeverAbove the proof may rest on.</param>
    /// <param name="conflict">The conflict in words, or null if none was found.</param>
    public static NoPlanException Infeasible(string model, string? pricesFrom, IReadOnlyList<string> statedLimits, string? conflict)
    {
        var verdict = pricesFrom is null
            ? $"The {model} model has no feasible plan."
            : $"The {model} model has no feasible plan at the prices taken from the {pricesFrom} model. "
                + "Other prices may have one: give them under 'prices' in the scenario.";
        var limits = Wording.List(statedLimits.Select(Wording.Quote), MostLimitsNamed);
        var premise = statedLimits.Count > 0 ? $" This takes the NeverAbove of {limits} to be true." : "";
        var cause = conflict ?? "The search for the cause was stopped.";
        return new($"{verdict}{premise} {cause}", isInfeasible: true);
    }

    public static NoPlanException Stopped(string model) =>
        new(
            $"The search stopped before it found a plan for the {model} model. One may still exist: allow more effort or time.",
            isInfeasible: false
        );

    public static ModelException PlanBreaksDeclaration(Label row, double amount) =>
        new(
            Invariant($"The solver's plan breaks {row} by {amount:G6} when that is worked out again, so it is not shown. ")
                + "A declaration must give the same result each time that it runs, with no numbers too far apart to be added."
        );

    public static ModelException ProfitAboveBound(double profit, double bound) =>
        new(
            Invariant($"The solver's plan earns {profit:G9} when its money is worked out again, above the proved bound of {bound:G9}, ")
                + "so it is not shown. A revenue or cost must give the same result each time that it runs."
        );
}
