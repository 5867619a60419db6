namespace OcrsDsl.Reports;

/// <summary>A named sum of money in two plans.</summary>
internal sealed record MoneyStep(string Name, double Before, double After)
{
    public double Change => After - Before;

    public static List<MoneyStep> AllOf(IEnumerable<Difference> steps, Func<Difference, string> name) =>
        [.. steps.Select(step => new MoneyStep(name(step), step.Before, step.After))];
}

/// <summary>One way to split a change in profit.</summary>
internal sealed record NamedBridge(string Heading, IReadOnlyList<MoneyStep> Steps);
