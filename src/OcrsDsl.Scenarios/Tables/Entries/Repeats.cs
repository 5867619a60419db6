namespace OcrsDsl.Scenarios;

/// <summary>What becomes of an entry that a file gives twice.</summary>
internal enum Repeats
{
    Error,
    Sum,
    Mean,
    Min,
    Max,
}
