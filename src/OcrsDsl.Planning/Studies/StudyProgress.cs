namespace OcrsDsl.Planning;

/// <summary>How far a study has come.</summary>
/// <param name="Done">The cells that are finished or have failed.</param>
/// <param name="Total">All cells.</param>
/// <param name="Left">The time that the rest should take; null at the start, when all that is done was saved by an earlier run.</param>
internal readonly record struct StudyProgress(int Done, int Total, TimeSpan? Left);
