namespace OcrsDsl.Scenarios;

/// <summary>A rule that is switched on.</summary>
/// <param name="Name">Its key under <c>rules</c>.</param>
/// <param name="Values">The entries of its parameters.</param>
public sealed record RuleData(string Name, IReadOnlyList<RuleValue> Values)
{
    /// <summary>The rule's own index sets that the scenario fills.</summary>
    public IReadOnlyList<SetData> Sets { get; init; } = [];

    /// <summary>The parameters given as a table with no entry. They are written out too, as a required one cannot be left out.</summary>
    internal IReadOnlyList<string> EmptyParameters { get; init; } = [];
}
