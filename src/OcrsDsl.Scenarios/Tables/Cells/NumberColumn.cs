namespace OcrsDsl.Scenarios;

/// <summary>What the numbers of a column must be.</summary>
/// <param name="Shape">Their range.</param>
/// <param name="What">What to call them in a message.</param>
/// <param name="Measure">What they measure.</param>
internal sealed record NumberColumn(NumberShape Shape, string What, TableMeasure Measure)
{
    /// <summary>The unit of a number that has none of its own.</summary>
    public CellUnit? Unit { get; init; }
}
