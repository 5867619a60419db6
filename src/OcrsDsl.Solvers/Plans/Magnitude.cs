namespace OcrsDsl.Solvers;

/// <summary>What a relative gap or tolerance is measured against.</summary>
internal static class Magnitude
{
    /// <summary>The size of an amount of money, but at least one, so that a tolerance does not vanish near zero.</summary>
    public static double Of(double money) => Math.Max(1, Math.Abs(money));
}
