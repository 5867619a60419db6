namespace OcrsDsl.Scenarios;

/// <summary>An index set of a rule's own, whose members the scenario names.</summary>
/// <param name="Name">Its key under the rule.</param>
/// <param name="Summary">What it is, for the JSON Schema and for messages.</param>
/// <param name="IsShared">Whether all types of container have the same members, stated outside <c>types</c>.</param>
internal sealed record SetSchema(string Name, string Summary, bool IsShared);
