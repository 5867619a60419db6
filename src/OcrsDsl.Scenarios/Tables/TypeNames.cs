namespace OcrsDsl.Scenarios;

/// <summary>What a table may call a type of container.</summary>
internal sealed record TypeNames(string Name, IReadOnlyList<string> Aliases);
