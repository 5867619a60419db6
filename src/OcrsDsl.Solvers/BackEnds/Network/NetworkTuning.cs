namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the network simplex method.</summary>
internal static class NetworkTuning
{
    /// <summary>An arc that gains less than this for a unit gains only rounding.</summary>
    public const double LeastGain = 1e-9;

    /// <summary>Nor does one that gains less than this share of the largest worth, which is a sum along a path.</summary>
    public const double ShareLostInWorths = 1e-14;

    /// <summary>A node whose flows miss their balance by no more than this keeps it.</summary>
    public const double FlowRounding = 1e-8;

    /// <summary>A node that must miss its balance by more than this proves that there is no plan. Less is left to a general solver.</summary>
    public const double ClearShortfall = 1e-4;

    /// <summary>After this many pivots for each node, the worths are worked out afresh and the candidates chosen again.</summary>
    public const double PivotsPerNode = 0.5;

    /// <summary>About this many arcs for each node are kept as candidates, besides those that pay.</summary>
    public const int CandidatesPerNode = 10;

    /// <summary>At first an arc is near to paying if it loses less than this share of what the paying arcs gain on average.</summary>
    public const double FirstNearness = 0.1;

    /// <summary>Nearness is then multiplied or divided by this, whichever brings the number of candidates nearer.</summary>
    public const double NearnessStep = 1.6;

    /// <summary>A solve takes about one pivot for each arc. One that takes this many is circling.</summary>
    public const int MostPivotsPerArc = 100;

    /// <summary>The first toll with no basis, as a share of an arc's usual profit. A high one makes worths overshoot and swing back.</summary>
    public const double ColdToll = 0.05;

    /// <summary>With no basis but a guess at the worths, it is lower still, so that they stay near the guess.</summary>
    public const double GuidedToll = 0.01;

    /// <summary>After a change few nodes need relief, and one high toll takes fewer looks at every arc than several low ones.</summary>
    public const double WarmToll = 1;

    /// <summary>The toll grows by this factor for as long as relief is used.</summary>
    public const double TollGrowth = 1.7;

    /// <summary>The candidates among which the best is taken. Longer blocks give better pivots, at more for each.</summary>
    public static int BlockSize(int candidates) => 1 + (int)Math.Sqrt(candidates);
}
