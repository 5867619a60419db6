namespace OcrsDsl.Scenarios;

/// <summary>What the reader needs to know of a rule: the keys it offers.</summary>
internal sealed record RuleSchema(string Name, string Summary, IReadOnlyList<ParameterSchema> Parameters)
{
    public IReadOnlyList<SetSchema> Sets { get; init; } = [];

    public RecordShape Shape => new([.. Parameters.Select(parameter => parameter.Key)]);

    /// <summary>A parameter that is indexed by some of Ports, Lanes, Groups and Periods.</summary>
    public static ParameterSchema Parameter(
        string name,
        string summary,
        IReadOnlyList<string> sets,
        (double AtLeast, double AtMost, bool Whole, bool Required) accepts
    ) =>
        new(name, summary)
        {
            Axis = AxisOf(sets),
            Timing = sets.Contains("Periods") ? Timing.ByPeriod : Timing.Constant,
            AtLeast = accepts.AtLeast,
            AtMost = accepts.AtMost,
            Whole = accepts.Whole,
            Required = accepts.Required,
        };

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
