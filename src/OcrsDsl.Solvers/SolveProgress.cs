namespace OcrsDsl;

/// <summary>How far a search has come.</summary>
/// <param name="Profit">The best plan's profit, or null before there is a plan.</param>
/// <param name="Bound">A proved upper limit on profit, which may still be infinite.</param>
public readonly record struct SolveProgress(double? Profit, double Bound)
{
    /// <summary>(bound - profit) / max(1, |bound|), or null while either is unknown.</summary>
    public double? Gap => double.IsFinite(Bound) ? (Bound - Profit) / Math.Max(1, Math.Abs(Bound)) : null;
}
