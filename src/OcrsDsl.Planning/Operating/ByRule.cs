using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>
/// Runs a course by a published rule for each type of container. Those decide rentals and empties only, so the variables of a
/// scenario's rules are planned around them, from the same outlook as rolling has.
/// </summary>
internal sealed class ByRule(Course course, Outlook outlook, IReadOnlyList<PublishedRule> ruleOfEachLayer) : IOperator
{
    private static readonly Declaration[] FlowVariables = [Flows.Declared.Rented, Flows.Declared.Repositioned];

    private static readonly HashSet<Declaration> OfShippedParts = [.. Reorder.Formulation.Parts.SelectMany(part => part.Declarations)];

    private readonly Tally tally = new(course);

    public Progress Decide(Period t)
    {
        var open = course.OpenIn(t).ToList();
        var counts = open.FindAll(tally.Keeps);
        var flows = open.FindAll(IsFlow);
        var ownVariables = open.Except(counts).Except(flows).ToList();
        tally.Close(counts.Where(count => course.Model.Columns.Labels[count].Period == 0));

        // What changes the stock, such as buying, must be known before the stock is shared out.
        var expected = Expected(t, ownVariables);
        var sources = counts.SelectMany(tally.SourcesOf).ToHashSet();
        Hold(ownVariables.Where(sources.Contains), expected);

        flows.ForEach(flow => course.Hold(flow, 0));
        foreach (var (rule, layer) in ruleOfEachLayer.Zip(course.Record.Layers))
        {
            rule.Decide(new Desk(course, tally, layer, t));
        }

        tally.Close(counts);
        var rest = course.OpenIn(t).ToList();
        Hold(rest, Expected(t, rest) ?? expected);
        return Progress.Decided;
    }

    private static bool IsRulesLimitOnFlows(Model model, int row)
    {
        bool IsShipped(Label label) => OfShippedParts.Contains(label.Family.Declaration.Original);
        var isOfRule = !IsShipped(model.Rows.Labels[row]);
        return isOfRule && model.Rows.ColumnsOf(row).ToArray().All(column => IsShipped(model.Columns.Labels[column]));
    }

    private bool IsFlow(int column) => FlowVariables.Contains(course.Model.Columns.Labels[column].Family.Declaration);

    /// <summary>Planned values for all columns, or null if none are wanted or there is no plan.</summary>
    private double[]? Expected(Period t, List<int> wanted) =>
        wanted.Count > 0 ? outlook.PlanAroundFlowsFrom(t, IsRulesLimitOnFlows).Values : null;

    // With no plan to follow, a variable stays as near to 0 as its bounds allow.
    private double IdleValue(int column)
    {
        var columns = course.Model.Columns;
        return Math.Min(Math.Max(0, columns.Lower[column]), columns.Upper[column]);
    }

    private void Hold(IEnumerable<int> columns, double[]? values)
    {
        foreach (var column in columns)
        {
            course.Hold(column, values?[column] ?? IdleValue(column));
        }
    }
}
