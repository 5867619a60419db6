namespace OcrsDsl.Scenarios;

internal static class Statistics
{
    /// <summary>The standard deviation with n - 1 in the denominator, for two or more values.</summary>
    public static double SampleStddev(IReadOnlyCollection<double> sample)
    {
        var mean = sample.Average();
        var sumOfSquares = sample.Sum(value => (value - mean) * (value - mean));
        return Math.Sqrt(sumOfSquares / (sample.Count - 1));
    }
}
