namespace OcrsDsl.Scenarios;

/// <summary>An index set that a rule declares and the scenario fills.</summary>
/// <param name="Name">Its key under the rule.</param>
/// <param name="Members">The names of its members, in the order written.</param>
public sealed record SetData(string Name, IReadOnlyList<string> Members);
