namespace OcrsDsl;

/// <summary>Gives data a symbol for formulas and a unit for checking.</summary>
/// <param name="symbol">LaTeX for it, or null to use its name.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property | AttributeTargets.Field)]
public class QuantityAttribute(string? symbol = null) : Attribute
{
    /// <summary>LaTeX for it, or null to use its name.</summary>
    public string? Symbol => symbol;

    /// <summary>Words joined by * and /, such as <c>money/container</c>; <c>1</c> for a share. Null is not checked.</summary>
    public string? Unit { get; set; }
}
