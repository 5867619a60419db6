using OcrsDsl.Scenarios;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Warns of each variable that a plan takes to its NeverAbove or beyond, since that limit may be false.</summary>
internal static class StatedLimitWarnings
{
    public static IEnumerable<Fault> Of(Plan plan)
    {
        var columns = plan.Model.Columns;
        foreach (var ofOneVariable in StatedLimits.ReachedBy(plan.Model, plan.Values).GroupBy(column => columns.Labels[column].Family))
        {
            var farthest = ofOneVariable.MaxBy(column => plan.Values[column] - columns.NeverAbove[column]);
            yield return BuildFaults.LimitReached(columns.Labels[farthest], plan.Values[farthest], columns.NeverAbove[farthest]);
        }
    }
}
