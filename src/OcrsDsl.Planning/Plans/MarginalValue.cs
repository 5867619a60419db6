namespace OcrsDsl.Planning;

/// <summary>What one more of something would add to profit.</summary>
/// <param name="Row">The limit that would move.</param>
/// <param name="Dual">The rate at the plan itself.</param>
/// <param name="Gain">The gain from one whole unit, found by solving again; null where that was not done or has no plan.</param>
internal sealed record MarginalValue(Label Row, double Dual, double? Gain)
{
    public double Worth => Gain ?? Dual;
}
