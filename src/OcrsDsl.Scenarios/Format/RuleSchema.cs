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
        var min = Math.Max(accepts.AtLeast, -Limits.Magnitude);
        var max = Math.Min(accepts.AtMost, Limits.Magnitude);
        var number = new NumberShape(min, max, accepts.Whole);
        var timing = sets.Contains("Periods") ? Timing.ByPeriod : Timing.Constant;
        return new(name, new TableShape(AxisOf(sets), number, timing), summary, accepts.Required);
    }

    private static Axis AxisOf(IReadOnlyList<string> sets)
    {
        if (sets.Contains("Ports"))
        {
            return Axis.Port;
        }

        if (sets.Contains("Lanes"))
        {
            return Axis.Lane;
        }

        return sets.Contains("Groups") ? Axis.Group : Axis.None;
    }
}
