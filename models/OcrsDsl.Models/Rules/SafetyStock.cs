namespace OcrsDsl.Models;

/// <summary>Charges for closing stock below a level.</summary>
[Rule(GivesWay = true)]
public sealed partial class SafetyStock(Flows flows)
{
    /// <summary>The stock that a port should close a period with.</summary>
    [Parameter(Unit = "container", Default = 0, Needs = [nameof(ShortfallCost)])]
    public partial double Level(Port port, Period t);

    /// <summary>The charge for each container below the level, each period.</summary>
    [Parameter(Unit = "money/container")]
    private partial double ShortfallCost(Port port);

    /// <summary>How far closing stock is below the level, or 0.</summary>
    [Definition(Unit = "container")]
    public Linear BelowSafety(Port port, Period t) => Max(0, Level(port, t) - flows.Stock(port, t));

    /// <summary>Each container below the level is charged.</summary>
    [Cost]
    private Linear? SafetyShortfall(Port port, Period t) => Level(port, t) > 0 ? ShortfallCost(port) * BelowSafety(port, t) : null;
}
