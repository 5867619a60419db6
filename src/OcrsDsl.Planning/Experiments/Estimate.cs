using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>A mean, with the half-width of its 95% confidence interval where there are two values or more.</summary>
internal readonly record struct Estimate(double Mean, double? Margin)
{
    // Student's t at 97.5% for 1 to 9 degrees of freedom, below which the expansion is too coarse.
    private static readonly double[] FewDegrees = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060, 2.2622];

    // The Cornish-Fisher expansion of that quantile in powers of 1 / degrees, highest first. The last is the normal quantile.
    private static readonly double[] Expansion = [1.589534, 2.555850, 2.822499, 2.372271, 1.959964];

    public static Estimate? Of(IReadOnlyCollection<double> sample)
    {
        if (sample.Count == 0)
        {
            return null;
        }

        if (sample.Count == 1)
        {
            return new(sample.Single(), Margin: null);
        }

        var margin = Student(sample.Count - 1) * Statistics.SampleStddev(sample) / Math.Sqrt(sample.Count);
        return new(sample.Average(), margin);
    }

    /// <summary>The multiple of a standard error that gives a 95% interval.</summary>
    public static double Student(int degrees) =>
        degrees <= FewDegrees.Length ? FewDegrees[degrees - 1] : Expansion.Aggregate((higher, term) => term + (higher / degrees));
}
