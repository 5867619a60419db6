namespace OcrsDsl.Models;

/// <summary>Containers come back late or never, and a hire earns more than its price.</summary>
[Rule(GivesWay = true)]
public sealed partial class Returns(Flows flows)
{
    /// <summary>The share of a period's hires that is back k periods after the rental time, from k = 0. What is left of 1 never returns.</summary>
    [Parameter(Unit = "1", Optional = true, AtMost = 1, MostInAll = 1)]
    private partial IReadOnlyList<double> Shares();

    /// <summary>What a hire earns beyond its price, such as per diem less handling. It may be negative.</summary>
    [Parameter(Unit = "money/container", Optional = true, AtLeast = double.NegativeInfinity)]
    private partial double Income(Lane lane);

    /// <summary>Hires on every lane come back in these shares.</summary>
    [Replaces(typeof(Flows), nameof(Flows.ReturnShares))]
    private IReadOnlyList<double> Spread(Lane lane) => Shares();

    /// <summary>Each hire earns its lane's income.</summary>
    [Revenue]
    private Linear HireIncome(Lane lane, Period t) => Income(lane) * flows.OnHire(lane, t);
}
