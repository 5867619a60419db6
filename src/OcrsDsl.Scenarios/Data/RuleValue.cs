namespace OcrsDsl.Scenarios;

/// <summary>One entry of a rule's parameter.</summary>
/// <param name="Parameter">The parameter's key.</param>
/// <param name="Key">A port, a group, or a lane's origin and destination. Empty where the entry holds everywhere.</param>
/// <param name="Numbers">One number for all periods or seasons, or one for each; the items of a list; or a flag as 0 or 1.</param>
public sealed record RuleValue(string Parameter, IReadOnlyList<string> Key, IReadOnlyList<double> Numbers)
{
    /// <summary>The member of the rule's set that the entry stands under, or null if it stands under the rule itself.</summary>
    public string? Member { get; init; }

    /// <summary>What is no number: the names of choices, the codes of ports, or each lane's origin and destination in turn.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];
}
