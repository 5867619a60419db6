namespace OcrsDsl.Solvers;

/// <summary>A small set of rows and bounds that cannot all hold.</summary>
/// <param name="Rows">The model's rows.</param>
/// <param name="Bounds">The bounds that take part.</param>
/// <param name="Shortfall">How far the limit that matters most would have to move; null if that is not known.</param>
internal sealed record Conflict(IReadOnlyList<int> Rows, IReadOnlyList<ColumnBound> Bounds, double? Shortfall)
{
    public string Describe(Model model) => new ConflictWording(model).Describe(this);
}
