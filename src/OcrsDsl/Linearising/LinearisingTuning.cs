namespace OcrsDsl;

/// <summary>The tolerances and limits of linearisation.</summary>
internal static class LinearisingTuning
{
    /// <summary>A row with no variables holds if it is broken by no more than this, which is rounding in the data.</summary>
    public const double ConstantRowTolerance = 1e-9;

    /// <summary>An operand of a Max that can trail the other by only this much is the greater one, but for rounding.</summary>
    public const double DominanceTolerance = 1e-12;

    /// <summary>Bounds can creep for ever, and any pass leaves them valid, so the passes over the rows stop at this many.</summary>
    public const int MostBoundPasses = 8;

    /// <summary>A bound that moves by less than this is not worth another pass.</summary>
    public const double LeastBoundChange = 1e-6;

    /// <summary>So many decimals are enough for a switching constant to be tight, and keep rounding noise out of snapshots.</summary>
    public const int ConstantDecimals = 9;

    /// <summary>From this size on a double has hardly more decimals than that, so a constant is left as it is.</summary>
    public const double LeastUnroundedConstant = 1e6;

    /// <summary>A row whose coefficients are all below this is in small units, and those decimals would not be enough for it.</summary>
    public const double LeastTidiedCoefficient = 0.01;
}
