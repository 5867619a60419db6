using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>What the terminal and the pages both say, in the same words.</summary>
internal static class Sentences
{
    /// <summary>What was proved of a plan, and no more.</summary>
    public static string Verdict(PlanResult plan)
    {
        var limit = $"earns more than {Show.Amount(plan.Proof.Bound)} (gap {Show.Gap(plan.Proof.Gap)})";
        if (!plan.WasSolved)
        {
            return plan.BrokenRules.Count > 0
                ? $"Decided one period at a time, breaking rules. With hindsight, no plan at these prices that keeps the rules {limit}."
                : $"Decided one period at a time. With hindsight, no plan at these prices {limit}.";
        }

        if (!double.IsFinite(plan.Proof.Bound))
        {
            return "Feasible. No limit on profit was proved, so a better plan may exist.";
        }

        var status = plan.Proof.IsOptimal ? "Optimal within the gap asked for" : "Feasible, not proved optimal";
        var underPolicy = plan.PortsWithLevels.Any() ? " under this policy" : "";
        var atPrices = plan.HasGivenPrices ? " at these prices" : "";
        return $"{status}: no plan{underPolicy}{atPrices} {limit}.";
    }

    public static string Draws(Experiment experiment, string qualifier = "")
    {
        var tests = Wording.Count(experiment.TestDraws, "test draw");
        var training = Invariant($"{experiment.TrainingDraws} others (seed {experiment.Seed})");
        return $"Means over {qualifier}{tests} with 95% confidence intervals, after training on {training}.";
    }

    /// <summary>The draws, and what each figure of a simulation's table is taken over.</summary>
    public static string Draws(SimulationResult simulation)
    {
        const string Percentiles = "Profit is below p10 in one run of ten, and above p90 in one of ten.";
        if (simulation.Scores.All(score => score.PlannedRuns == score.Runs.Count))
        {
            return $"{Draws(simulation.Experiment)}\n{Percentiles}";
        }

        const string Uneven =
            "The rows are not over the same runs: each is over those in which its method had a plan, and a loss over those in which "
            + "hindsight had one too.";
        return $"{Draws(simulation.Experiment, "up to ")}\n{Uneven}\n{Percentiles}";
    }

    public static string MoneyIn(string? currency) => currency is null ? "" : $"Money is in {currency}.";

    public static string Finished(StudyResult study)
    {
        var finished = study.Cells.Count(cell => cell.Failure is null);
        var all = Wording.Count(study.Cells.Count, "cell");
        return Invariant($"{finished} of {all} finished");
    }
}
