namespace OcrsDsl.RuleFiles;

/// <summary>A C# file, by the path that the user gave.</summary>
internal sealed record RuleSource(string Path, string Text);
