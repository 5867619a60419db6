namespace OcrsDsl.Scenarios;

/// <summary>One entry of a rule's parameter.</summary>
/// <param name="Parameter">The parameter's key.</param>
/// <param name="Key">A port, a group, or a lane's origin and destination. Empty where the entry holds everywhere.</param>
/// <param name="Numbers">One number for all periods, or one for each.</param>
public sealed record RuleValue(string Parameter, IReadOnlyList<string> Key, IReadOnlyList<double> Numbers);
