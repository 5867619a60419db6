namespace OcrsDsl.Solvers;

/// <summary>How the search for whole numbers shares out its work.</summary>
internal static class WholeTuning
{
    /// <summary>With at most this many whole columns, the exact tree often finishes in a moment, so it goes first.</summary>
    public const int MostWholeColumnsOfSmallModel = 64;

    /// <summary>That moment is this much work, which is under a second.</summary>
    public const double FirstTreeWork = 6e5;

    /// <summary>Nor does it last beyond this share of the work left.</summary>
    public const double FirstTreeShare = 0.3;

    /// <summary>With work left for fewer solves from cold than this, annealing would be cut short before it found anything.</summary>
    public const double FewestSolvesForThoroughSearch = 10;

    /// <summary>Where only switches are whole, patterns find the plan. They get this share of the work, and the bound the rest.</summary>
    public const double AnnealingShare = 0.6;

    /// <summary>With less work left than this many roots, a general search would prove little, so annealing gets all of it.</summary>
    public const double FewestRootsWorthSharing = 2;

    /// <summary>Where other columns are whole too, a pattern is only a start, and gets at most this share.</summary>
    public const double AnnealingShareAmongWholeColumns = 0.25;

    /// <summary>A dive that has not ended after this share is given up.</summary>
    public const double DiveShare = 0.3;

    /// <summary>Making the other columns whole at the best pattern gets this share, which leaves most for the general search.</summary>
    public const double CompletingShare = 0.3;

    /// <summary>A general search whose bound cannot be trusted looks for plans with this share, and the tree has the rest.</summary>
    public const double UntrustedSearchShare = 0.3;

    /// <summary>With a plan in hand and less than this much of a root left, a general search would overrun the effort too far.</summary>
    public const double LeastShareOfRoot = 0.5;
}
