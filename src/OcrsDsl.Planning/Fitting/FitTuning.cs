namespace OcrsDsl.Planning;

/// <summary>The numbers that steer the estimate of an elasticity.</summary>
internal static class FitTuning
{
    /// <summary>At this many containers a period, the chance in counting them is as large as a usual swing of 20%.</summary>
    public const double SteadyVolume = 25;

    /// <summary>A period's price this many times above or below its lane's median is more likely a slip than a price.</summary>
    public const double OddPriceFactor = 3;

    /// <summary>A lane with a larger share of empty periods is left out where others will do, as an empty period has no price.</summary>
    public const double MostEmptyShare = 0.1;

    /// <summary>So many lanes will do; it is also the fewest in which one can be told from the rest.</summary>
    public const int FewLanes = 3;

    /// <summary>With fewer lanes than this, the spread among them says too little about the error.</summary>
    public const int LanesToCluster = 8;

    /// <summary>Observations beyond those that the lanes' and periods' own levels use up.</summary>
    public const int LeastFreedom = 4;

    /// <summary>Prices that move by less than this share may do so only by being rounded.</summary>
    public const double LeastVariation = 0.005;

    /// <summary>If less of the variation than this is between periods, the allowance for the rest would make the estimate.</summary>
    public const double LeastReliability = 0.25;

    /// <summary>An allowance smaller than this share is not worth a caution.</summary>
    public const double NotableAllowance = 0.1;

    /// <summary>An interval with a wider margin holds every elasticity that anyone would guess.</summary>
    public const double WidestMargin = 2;

    /// <summary>A lane's own estimate is given only from so many periods, and with no wider a margin.</summary>
    public const int LeastLanePeriods = 12;
    public const double WidestLaneMargin = 1;

    /// <summary>A shape of curve whose scaled deviance exceeds the best by more is ruled out: odds of over fifty to one.</summary>
    public const double RuledOut = 8;

    /// <summary>A straight line must leave this share of demand at the highest price paid, since some was booked there.</summary>
    public const double LeastShareLeft = 0.02;

    /// <summary>Iterations end at a step below the first, or after the second. Nearly full tables need about five.</summary>
    public const double Settled = 1e-6;
    public const int MostIterations = 100;

    public const int Decimals = 3;
}
