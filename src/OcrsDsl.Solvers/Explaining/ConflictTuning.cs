namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the search for a conflict.</summary>
internal static class ConflictTuning
{
    /// <summary>Rows that need to give way by less than this hold, but for rounding.</summary>
    public const double LeastGive = 1e-10;

    /// <summary>A row whose dual is below this share of the largest has it only from rounding.</summary>
    public const double LeastRowShare = 1e-9;

    /// <summary>The same for a bound, but looser, since a reduced profit sums the rounding of several duals.</summary>
    public const double LeastBoundShare = 1e-7;

    /// <summary>After this many whole-number searches the rows still in doubt are kept: a longer conflict beats a long wait.</summary>
    public const int MostSearches = 150;

    /// <summary>A search that has not shown a conflict after this much work counts as showing none, which only keeps more rows.</summary>
    public const double WorkPerSearch = 2e5;

    /// <summary>The shortfall takes one search, but that has to prove an optimum, so it is allowed more.</summary>
    public const double WorkForShortfall = 10 * WorkPerSearch;

    /// <summary>The shortfall is stated only if the search proved it to within this.</summary>
    public const double ShortfallTolerance = 1e-6;
}
