namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of column generation and its master.</summary>
internal static class ColumnGenerationTuning
{
    /// <summary>Offers are priced this much of the way back to the best duals so far, which damps the master's swings.</summary>
    public const double Smoothing = 0.5;

    /// <summary>Ends a region whose rounds keep adding offers without converging.</summary>
    public const int MostRounds = 500;

    /// <summary>An offer that adds less than this share of the master's profit adds only rounding.</summary>
    public const double LeastRelativeGain = 1e-11;

    /// <summary>A smaller weight is the solver's rounding, and no part of a blend.</summary>
    public const double LeastWeight = 1e-9;

    /// <summary>A smaller entry in an offer's column is what is left of terms that cancel.</summary>
    public const double LeastEntry = 1e-9;

    /// <summary>An offer whose reduced profit is within this of zero may be in the basis, and so is never dropped.</summary>
    public const double BasisTolerance = 1e-6;

    /// <summary>The idle offers that a block keeps: those nearest to paying, which the next region may well want.</summary>
    public const int IdleOffersKept = 8;

    /// <summary>Offers are dropped only past this many idle ones a block, so that dropping is seldom and worth its cost.</summary>
    public const int MostIdleOffers = 2 * IdleOffersKept;
}
