namespace OcrsDsl;

/// <summary>Marks a public method as a named expression, which gets a formula and a result accessor.</summary>
/// <param name="symbol">LaTeX for it, or null to use its name.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DefinitionAttribute(string? symbol = null) : QuantityAttribute(symbol)
{
    /// <summary>Whether rules may add to it or replace it. The method is then partial.</summary>
    public bool Open { get; set; }

    /// <summary>What an open definition is when no rule changes it: <c>nameof</c> a member that takes some of its indices. Default 0.</summary>
    public string? Usually { get; set; }

    /// <summary>Whether what rules add to an open definition joins the fleet, so that limits derived from the fleet must allow for it.</summary>
    public bool GrowsFleet { get; set; }
}
