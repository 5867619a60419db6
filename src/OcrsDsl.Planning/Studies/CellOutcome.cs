using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>A cell with its result, or with the reason it has none.</summary>
internal sealed record CellOutcome(StudyCell Cell, string Title, CellResult? Result, Exception? Failure = null);
