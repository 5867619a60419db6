namespace OcrsDsl.Scenarios;

/// <summary>A rule that is switched on.</summary>
/// <param name="Name">Its key under <c>rules</c>.</param>
/// <param name="Values">The entries of its parameters.</param>
public sealed record RuleData(string Name, IReadOnlyList<RuleValue> Values)
{
    /// <summary>The rule's own index sets. One that the scenario leaves out has no members.</summary>
    public IReadOnlyList<SetData> Sets { get; init; } = [];

    /// <summary>
    /// The parameters given as a table with no entry, each as a value that holds nothing.
    /// They are written out too, as a required one cannot be left out.
    /// </summary>
    internal IReadOnlyList<RuleValue> EmptyParameters { get; init; } = [];

    /// <summary>What the rule was read by. Writing needs it for sets, shared values, and all that is not a single number.</summary>
    internal RuleSchema? Schema { get; init; }
}
