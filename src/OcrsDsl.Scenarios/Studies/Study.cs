namespace OcrsDsl.Scenarios;

/// <summary>A checked study file.</summary>
internal sealed record Study(
    string Name,
    IReadOnlyList<string> Axes,
    IReadOnlyList<StudyCell> Cells,
    Experiment Experiment,
    IReadOnlyList<Fault> Warnings
);
