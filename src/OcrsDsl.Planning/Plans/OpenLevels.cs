using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>
/// Sets the levels that an (s,S) plan leaves open, so that they do not depend on the solver's whim. A port that never
/// orders gets the least levels allowed. Any other gets the highest reorder point that keeps its orders the same.
/// </summary>
internal static class OpenLevels
{
    // An order this small is a solver's rounding.
    private const double NoOrder = 1e-7;

    /// <summary>The plan's values with those levels set, or null if it has no reorder points.</summary>
    public static double[]? Settled(Plan plan)
    {
        if (!plan.Has(ContinuousReview.Declared.AsPart))
        {
            return null;
        }

        double[] values = [.. plan.Values];
        foreach (var layer in plan.Layers)
        {
            Settle(layer, values);
        }

        return values;
    }

    private static void Settle(Valuation layer, double[] values)
    {
        var ordering = (Ordering)layer.Part(Ordering.Declared.AsPart);
        var review = (ContinuousReview)layer.Part(ContinuousReview.Declared.AsPart);
        foreach (var port in layer.Network.Ports)
        {
            var idle = layer.Network.Periods.Where(t => layer.ValueOf(ordering.Ordered(port, t)) <= NoOrder).ToList();
            if (idle.Count == layer.Network.Periods.Count)
            {
                Set(values, review.ReorderPoint(port), 0);
                Set(values, ordering.OrderUpTo(port), port.ReorderPoint ?? 0);
                continue;
            }

            var idlePositions = idle.Select(t => layer.ValueOf(ordering.Position(port, t)));
            Set(values, review.ReorderPoint(port), idlePositions.Append(layer.OrderUpTo(port)).Min());
        }
    }

    // A level that the scenario gives is no decision, and stays.
    private static void Set(double[] values, Variable level, double value)
    {
        if (level is Variable.Decision decision)
        {
            values[decision.Column] = value;
        }
    }
}
