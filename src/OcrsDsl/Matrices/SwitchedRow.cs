namespace OcrsDsl;

/// <summary>A row of the model that a binary switches, for a solver to reason about patterns.</summary>
/// <param name="Row">The row, with its constant in place.</param>
/// <param name="Guard">Its innermost guard.</param>
/// <param name="IsCondition">Whether it states the comparison of an If, and not what follows from it.</param>
internal readonly record struct SwitchedRow(int Row, Guard Guard, bool IsCondition);
