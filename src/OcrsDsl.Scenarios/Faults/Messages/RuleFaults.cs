namespace OcrsDsl.Scenarios;

/// <summary>Doubts about a rule's parameters. Unknown and missing ones are <see cref="KeyFaults"/>.</summary>
internal static class RuleFaults
{
    public static void RuleGivenNoParameter(this FaultList faults, Place place, RuleSchema rule)
    {
        var parameters = Wording.List(rule.Parameters.Select(key => key.Name));
        faults.Add(FaultKind.Assumed, place, $"The rule '{rule.Name}' is given none of {parameters}, so it may bind nothing.");
    }

    public static void ParameterLacksPeriod(this FaultList faults, Place place, string path, string entry, int period) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            Invariant($"'{path}' has no row for {entry} in period {period}. Periods left out were read as 0; write them in to confirm.")
        );
}
