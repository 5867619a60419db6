namespace OcrsDsl;

/// <summary>Marks a method whose money is added to profit for every combination of its indices.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RevenueAttribute : Attribute
{
    /// <summary>Whether it is counted once for all container types. It may then hold only shared variables.</summary>
    public bool Shared { get; set; }
}
