namespace OcrsDsl.Scenarios;

/// <summary>A type of container.</summary>
/// <param name="Name">Its key under <c>types</c>.</param>
/// <param name="Teu">The room that one container takes, in twenty-foot equivalent units.</param>
/// <param name="Scenario">All that holds for this type: its own values merged over the rest of the file.</param>
public sealed record TypeData(string Name, double Teu, Scenario Scenario)
{
    /// <summary>Its other names, where the scenario was read from a file.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];
}
