namespace OcrsDsl;

/// <summary>One figure in two plans. What it is not about is null.</summary>
public sealed record Difference
{
    // Two figures that differ by less than this, and this share of their size, differ by a solver's rounding.
    private const double AbsoluteNoise = 1e-7;
    private const double RelativeNoise = 1e-10;

    internal Difference() { }

    /// <summary>What the figure is, such as <c>rental_revenue</c>, <c>empties</c> or <c>sold</c>.</summary>
    public string? Name { get; internal init; }

    /// <summary>The lane's origin, or the port.</summary>
    public string? From { get; internal init; }

    /// <summary>The lane's destination.</summary>
    public string? To { get; internal init; }

    /// <summary>The container type.</summary>
    public string? Type { get; internal init; }

    /// <summary>The period, as the second plan counts it. For a price, the first in which both plans charge these prices.</summary>
    public int? Period { get; internal init; }

    /// <summary>The figure in the first plan.</summary>
    public double Before { get; internal init; }

    /// <summary>The figure in the second plan.</summary>
    public double After { get; internal init; }

    /// <summary>After less before.</summary>
    public double Change => After - Before;

    internal bool IsChange => Math.Abs(Change) > AbsoluteNoise + (RelativeNoise * Math.Max(Math.Abs(Before), Math.Abs(After)));

    /// <summary>Adds up the figures of two plans by what they are about, and keeps those that changed, the largest change first.</summary>
    internal static List<Difference> Between(
        IEnumerable<(Difference About, double Value)> before,
        IEnumerable<(Difference About, double Value)> after
    )
    {
        var earlier = before.ToLookup(figure => figure.About, figure => figure.Value);
        var later = after.ToLookup(figure => figure.About, figure => figure.Value);
        var subjects = earlier.Concat(later).Select(figures => figures.Key).Distinct();
        return LargestFirst(subjects.Select(about => about with { Before = earlier[about].Sum(), After = later[about].Sum() }));
    }

    internal static List<Difference> LargestFirst(IEnumerable<Difference> differences) =>
        [.. differences.Where(each => each.IsChange).OrderByDescending(each => Math.Abs(each.Change))];
}
