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

        var ordering = (Ordering)plan.Part(Ordering.Declared.AsPart);
        var review = (ContinuousReview)plan.Part(ContinuousReview.Declared.AsPart);
        double[] values = [.. plan.Values];
        foreach (var port in plan.Network.Ports)
        {
            var idle = plan.Network.Periods.Where(t => plan.ValueOf(ordering.Ordered(port, t)) <= NoOrder).ToList();
            if (idle.Count == plan.Network.Periods.Count)
            {
                Set(values, review.ReorderPoint(port), 0);
                Set(values, ordering.OrderUpTo(port), port.ReorderPoint ?? 0);
                continue;
            }

            var idlePositions = idle.Select(t => plan.ValueOf(ordering.Position(port, t)));
            Set(values, review.ReorderPoint(port), idlePositions.Append(plan.OrderUpTo(port)).Min());
        }

        return values;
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
