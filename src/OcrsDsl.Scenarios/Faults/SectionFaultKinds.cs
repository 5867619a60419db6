namespace OcrsDsl.Scenarios;

/// <summary>The kinds that faults in a section's keys get. Rules have ids of their own for the same slips.</summary>
internal sealed record SectionFaultKinds(FaultKind UnknownKey, FaultKind MissingKey, FaultKind NoMapping)
{
    public static readonly SectionFaultKinds Usual = new(FaultKind.UnknownKey, FaultKind.MissingKey, FaultKind.WrongShape);

    /// <summary>For <c>rules</c>, whose keys are the names of rules.</summary>
    public static readonly SectionFaultKinds Rules = Usual with { UnknownKey = FaultKind.UnknownRule };

    /// <summary>For one rule, whose keys are its parameters.</summary>
    public static readonly SectionFaultKinds Parameters = new(FaultKind.RuleParameter, FaultKind.RuleParameter, FaultKind.RuleParameter);
}
