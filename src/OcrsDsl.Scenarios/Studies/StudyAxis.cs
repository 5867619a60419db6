namespace OcrsDsl.Scenarios;

/// <summary>One thing that a study varies.</summary>
/// <param name="Name">Its key under <c>axes</c>.</param>
/// <param name="Steps">Its values, in the order written.</param>
internal sealed record StudyAxis(string Name, IReadOnlyList<AxisStep> Steps);
