namespace OcrsDsl.Scenarios;

internal static class Statistics
{
    /// <summary>The standard deviation with n - 1 in the denominator, for two or more values.</summary>
    public static double SampleStddev(IReadOnlyCollection<double> sample)
    {
        var mean = sample.Average();
        return Math.Sqrt(sample.Sum(value => (value - mean) * (value - mean)) / (sample.Count - 1));
    }
}
