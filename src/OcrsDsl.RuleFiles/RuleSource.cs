namespace OcrsDsl.RuleFiles;

/// <summary>A C# file, by the path that the user gave.</summary>
internal sealed record RuleSource(string Path, string Text)
{
    /// <summary>Those of this tool's assemblies that it may use.</summary>
    public static readonly string[] OfferedAssemblies = ["OcrsDsl", "OcrsDsl.Scenarios", "OcrsDsl.Models"];
}
