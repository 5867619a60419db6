namespace OcrsDsl;

/// <summary>
/// Marks a partial method as a decision for every combination of its indices. Where a setting takes an object,
/// give a number, or <c>nameof</c> a member that takes some of the variable's indices.
/// </summary>
/// <param name="symbol">LaTeX for it, or null to use its name.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class VariableAttribute(string? symbol = null) : QuantityAttribute(symbol)
{
    /// <summary>The lower bound. Default 0.</summary>
    public object? AtLeast { get; set; }

    /// <summary>The upper bound. Default: none.</summary>
    public object? AtMost { get; set; }

    /// <summary>A limit that some best plan keeps anyway. It only sizes the constants of If, Max and Min.</summary>
    public object? NeverAbove { get; set; }

    /// <summary>Whether it takes whole values only.</summary>
    public bool Whole { get; set; }

    /// <summary>Whether it is one decision for all container types. Without this, each type has its own.</summary>
    public bool Shared { get; set; }

    /// <summary>What it is before period 1. Without this, such a reference is an error.</summary>
    public object? BeforeStart { get; set; }

    /// <summary>A member that returns <c>double?</c>: where it has a value, that value stands in place of a decision.</summary>
    public string? Given { get; set; }

    /// <summary>A member that returns <c>bool</c>: the variable exists only where it is true.</summary>
    public string? Where { get; set; }

    /// <summary>What it is where <see cref="Where"/> is false. Without this, a row that reads it there is left out.</summary>
    public object? Elsewhere { get; set; }
}
