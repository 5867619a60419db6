namespace OcrsDsl;

/// <summary>A line that was added, removed or changed.</summary>
/// <param name="Line">The line.</param>
/// <param name="Mark">Which of the three.</param>
/// <param name="Pieces">The line's body, or each of its pieces that changed.</param>
internal sealed record LineChange(ModelLine Line, char Mark, IReadOnlyList<string> Pieces);
