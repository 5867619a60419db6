namespace OcrsDsl.Planning;

/// <summary>
/// Sets the levels that a plan leaves open, so that they do not depend on the solver's whim. A port that never
/// orders gets the least levels allowed. Any other gets the highest reorder point that keeps its orders the same.
/// </summary>
internal static class Levels
{
    private const double Nothing = 1e-7;

    /// <summary>The plan's values with those levels set, or null if it has no levels.</summary>
    public static double[]? Settled(Plan plan)
    {
        if (!plan.Has(ContinuousReview.Declared.AsPart))
        {
            return null;
        }

        var (ordering, review) = (
            (Ordering)plan.Part(Ordering.Declared.AsPart),
            (ContinuousReview)plan.Part(ContinuousReview.Declared.AsPart)
        );
        double[] values = [.. plan.Values];
        foreach (var port in plan.Network.Ports)
        {
            var idle = plan
                .Network.Periods.Where(t => plan.ValueOf(ordering.Ordered(port, t)) <= Nothing)
                .Select(t => plan.ValueOf(ordering.Position(port, t)))
                .ToList();
            var orders = idle.Count < plan.Network.Periods.Count;
            Set(review.ReorderPoint(port), orders ? idle.Append(plan.OrderUpTo(port)).Min() : 0);
            if (!orders)
            {
                Set(ordering.OrderUpTo(port), port.ReorderPoint ?? 0);
            }
        }

        return values;

        void Set(Variable level, double value)
        {
            if (level is Variable.Decision decision)
            {
                values[decision.Column] = value;
            }
        }
    }
}
