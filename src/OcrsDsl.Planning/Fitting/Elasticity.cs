namespace OcrsDsl;

/// <summary>The percentage of demand that is lost for 1% on the going price, with its 95% interval.</summary>
/// <param name="Estimate">The best estimate.</param>
/// <param name="Low">The lower end of the interval.</param>
/// <param name="High">The upper end.</param>
public sealed record Elasticity(double Estimate, double Low, double High);
