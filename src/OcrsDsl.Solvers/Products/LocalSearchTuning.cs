namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the local search.</summary>
internal static class LocalSearchTuning
{
    /// <summary>A climb takes this many steps whatever they cost, since the first few gain most.</summary>
    public const int FewestSteps = 10;

    /// <summary>A climb can zigzag towards its peak without end, so it stops after this many.</summary>
    public const int MostSteps = 400;

    /// <summary>One climb may take this share of the work left, so that most remains for the proof.</summary>
    public const double ClimbShare = 0.3;

    /// <summary>A climb is at its peak once the slope is below this share of the profit, which is rounding.</summary>
    public const double LeastRelativeSlope = 1e-7;

    /// <summary>A factor moves at most this far in a step: a linearised product can grow without end where the product cannot.</summary>
    public const double Farthest = 1e7;

    /// <summary>With switches, this share of the work left goes on moving prices after a first whole plan is found.</summary>
    public const double MovingShare = 0.5;

    /// <summary>The search for whole numbers at held prices gets this share of the budget, being the likeliest to succeed.</summary>
    public const double HeldSearchShare = 0.5;

    /// <summary>Each search at a wider reach gets this smaller share, since there are several.</summary>
    public const double WiderSearchShare = 0.15;

    /// <summary>A factor with no finite range is given one this many times its own size, for a reach to be a share of.</summary>
    public const double SizesInOpenRange = 4;

    /// <summary>The shares of its range by which a price may move, in turn. The nearer it stays, the truer the tangent.</summary>
    public static readonly double[] Reaches = [0, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1];
}
