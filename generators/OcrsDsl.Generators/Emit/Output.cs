namespace OcrsDsl.Generators;

/// <summary>What one input gives: a file, unless its problems leave nothing to write.</summary>
internal sealed record Output(string FileName, string? Source, EquatableList<Problem> Problems);
