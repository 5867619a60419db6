namespace OcrsDsl.Scenarios;

/// <summary>Finds the entries of <c>adjust</c> that changed nothing in any type, once all are read without an error.</summary>
internal static class IdleAdjustments
{
    public static void Report(Origins origins, FaultList faults)
    {
        var adjusters = origins.OfEachType.Select(type => type.Adjuster!).ToList();
        var keys = adjusters.SelectMany(adjuster => adjuster.Keys).Distinct().ToList();
        for (var position = 0; position < adjusters[0].All.Count; position++)
        {
            var adjustment = adjusters[0].All[position];
            if (!keys.Contains(adjustment.Key))
            {
                faults.NothingToAdjust(adjustment, keys);
            }
            else if (adjusters.Exists(adjuster => adjuster.All[position].IsDropped))
            {
                faults.AdjustmentHasPassed(adjustment);
            }
            else if (adjusters.TrueForAll(adjuster => adjuster.All[position].Changed == 0))
            {
                faults.AdjustmentMatchesNothing(adjustment);
            }
        }
    }
}
