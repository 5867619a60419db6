namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the tree of price ranges.</summary>
internal static class TreeTuning
{
    /// <summary>At first the gap asked for is divided by this: a moment's more work often proves that, and finds a better plan.</summary>
    public const double AmbitiousGapDivisor = 15;

    /// <summary>That moment is over once the solve has spent this much, which is under a second.</summary>
    public const double AmbitiousWork = 6e5;

    /// <summary>Nor does it last beyond this share of the work left, so that a small effort goes to the gap asked for.</summary>
    public const double AmbitiousShare = 0.1;

    /// <summary>A region is split once more columns could close under this share of its way to the cutoff.</summary>
    public const double ConvergedShare = 0.1;

    /// <summary>A blending gain below this share of the bound is rounding, and no split would lower it.</summary>
    public const double LeastRelativeGain = 1e-12;

    /// <summary>Each region before this one is tried for a plan, since early regions improve the plan most.</summary>
    public const int EarlyRegions = 32;

    /// <summary>Later, only one region in this many is tried, since a plan costs a linear program.</summary>
    public const int RegionsPerPlan = 8;

    /// <summary>Stands for no drop or no gain in the history of splits, so that products and ratios stay meaningful.</summary>
    public const double NextToNothing = 1e-9;

    /// <summary>A block not yet split is credited with this multiple of the usual yield, so that each is soon tried.</summary>
    public const double UntriedYield = 10;

    /// <summary>A block already split is credited with this share of the usual yield on top, so that none is ruled out.</summary>
    public const double BenefitOfDoubt = 0.01;
}
