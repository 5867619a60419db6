using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>A named run of values, one for each period or category; null where there is none.</summary>
internal sealed record Trace(string Name, OxyColor Colour, IReadOnlyList<double?> Values)
{
    public bool IsDashed { get; init; }

    /// <summary>For each value, the half-width of its error bar.</summary>
    public IReadOnlyList<double?>? Margins { get; init; }

    public double MarginAt(int i) => Margins?[i] ?? 0;
}

/// <summary>The cases that stand side by side along a chart.</summary>
/// <param name="Title">What they are values of.</param>
/// <param name="Names">Their labels.</param>
internal sealed record Cases(string Title, IReadOnlyList<string> Names);
