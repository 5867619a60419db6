namespace OcrsDsl;

/// <summary>Two expressions that a revenue or cost multiplies.</summary>
internal readonly record struct FactorPair(Linear Left, Linear Right);
