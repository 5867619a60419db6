namespace OcrsDsl.Scenarios;

/// <summary>An input file has errors.</summary>
public sealed class ScenarioException : Exception
{
    internal ScenarioException(IReadOnlyList<Fault> faults)
        : base(string.Join("\n", faults)) => Faults = faults;

    /// <summary>Every error and warning that was found.</summary>
    public IReadOnlyList<Fault> Faults { get; }
}
