namespace OcrsDsl.Planning;

/// <summary>The half-width of a 95% interval. Errors may hang together in several ways, so the widest is taken.</summary>
internal static class Margins
{
    /// <param name="fit">The fitted curve.</param>
    /// <param name="panel">What it was fitted to.</param>
    /// <param name="observations">Those that the elasticity rests on.</param>
    public static double Of(CurveFit fit, Panel panel, IReadOnlyList<int> observations)
    {
        var byTime = observations.GroupBy(i => panel.TimeOf[i]).OrderBy(time => time.Key).Select(time => time.Sum(fit.PullOf)).ToList();
        var byLane = observations.GroupBy(i => panel.LaneOf[i]).Select(lane => lane.Sum(fit.PullOf)).ToList();

        var information = observations.Sum(fit.InformationOf);
        var alike = Spread(fit.Dispersion * information, panel.Freedom);
        var independent = Spread(observations.Sum(i => Math.Pow(fit.PullOf(i), 2)), Math.Min(panel.Freedom, observations.Count - 2));
        var overTime = Spread(LongRunVariance(byTime), byTime.Count - 1);
        var withinLanes = byLane.Count < FitTuning.LanesToCluster ? 0 : Spread(byLane.Sum(pull => pull * pull), byLane.Count - 1);

        // Residuals are smaller than errors, by what the levels have taken up.
        var shrinkage = Math.Sqrt((double)panel.Freedom / panel.Count);
        return new[] { alike, independent, overTime, withinLanes }.Max() / shrinkage / information;
    }

    private static double Spread(double variance, int freedom) => Estimate.Student(Math.Max(1, freedom)) * Math.Sqrt(Math.Max(0, variance));

    // Newey and West's, which allows for errors that last a few periods.
    private static double LongRunVariance(List<double> pulls)
    {
        var longestLag = (int)Math.Cbrt(pulls.Count);
        var variance = pulls.Sum(pull => pull * pull);
        for (var lag = 1; lag <= longestLag; lag++)
        {
            var covariance = pulls.Zip(pulls.Skip(lag), (earlier, later) => earlier * later).Sum();
            variance += 2 * (1 - (lag / (longestLag + 1.0))) * covariance;
        }

        return variance;
    }
}
