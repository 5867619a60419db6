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

    public static string Draws(Experiment experiment)
    {
        var tests = Wording.Count(experiment.TestDraws, "test draw");
        var training = Invariant($"{experiment.TrainingDraws} others (seed {experiment.Seed})");
        return $"Means over {tests} with 95% confidence intervals, after training on {training}.";
    }

    public static string Finished(StudyResult study)
    {
        var finished = study.Cells.Count(cell => cell.Failure is null);
        var all = Wording.Count(study.Cells.Count, "cell");
        return Invariant($"{finished} of {all} finished");
    }
}
