namespace OcrsDsl.Scenarios;

/// <summary>What the reader needs to know of a rule: the keys it offers.</summary>
internal sealed record RuleSchema(string Name, string Summary, IReadOnlyList<Key> Parameters)
{
    public RecordShape Shape => new([.. Parameters]);

    /// <summary>The key of a parameter that is indexed by some of Ports, Lanes, Groups and Periods.</summary>
    public static Key Parameter(
        string name,
        string summary,
        IReadOnlyList<string> sets,
        (double AtLeast, double AtMost, bool Whole, bool Required) accepts
    )
    {
        var axis =
            sets.Contains("Ports") ? Axis.Port
            : sets.Contains("Lanes") ? Axis.Lane
            : sets.Contains("Groups") ? Axis.Group
            : Axis.None;
        var number = new NumberShape(
            Math.Max(accepts.AtLeast, -Limits.Magnitude),
            Math.Min(accepts.AtMost, Limits.Magnitude),
            accepts.Whole
        );
        return new(
            name,
            new TableShape(axis, number, sets.Contains("Periods") ? Timing.ByPeriod : Timing.Constant),
            summary,
            accepts.Required
        );
    }
}
