namespace OcrsDsl.Generators;

/// <summary>A formulation.</summary>
/// <param name="Class">The class.</param>
/// <param name="Parts">Its parts by full name; null if it cannot be made at all.</param>
/// <param name="PricesFrom">The full name of the formulation that sets its prices.</param>
/// <param name="Problems">Its mistakes.</param>
internal sealed record FormulationClass(ClassInfo Class, EquatableList<string>? Parts, string? PricesFrom, EquatableList<Problem> Problems);
