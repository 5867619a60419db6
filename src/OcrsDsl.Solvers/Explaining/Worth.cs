namespace OcrsDsl.Solvers;

/// <summary>What one more unit of a row's limit is worth.</summary>
/// <param name="Row">The model's row.</param>
/// <param name="Dual">The rate at the plan. Where the plan sits on a corner, a whole unit can be worth less.</param>
/// <param name="Gain">The gain found by solving again, or null where that was not done or has no plan.</param>
internal sealed record Worth(int Row, double Dual, double? Gain);
