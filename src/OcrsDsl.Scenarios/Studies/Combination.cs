namespace OcrsDsl.Scenarios;

/// <summary>The steps that make one cell.</summary>
/// <param name="Steps">One for each axis.</param>
/// <param name="HasVariedOne">Whether an axis that is varied one at a time is off its first value, so that no other may be.</param>
internal sealed record Combination(IReadOnlyList<AxisStep> Steps, bool HasVariedOne)
{
    /// <summary>Every combination, the last axis varying fastest. Stops at one more than the limit on cells.</summary>
    public static List<Combination> Of(IReadOnlyList<StudyAxis> axes, IReadOnlyCollection<string> oneAtATime)
    {
        List<Combination> combinations = [new([], HasVariedOne: false)];
        foreach (var axis in axes)
        {
            var isOneAtATime = oneAtATime.Contains(axis.Name);
            var extended = combinations.SelectMany(earlier => earlier.Along(axis, isOneAtATime));
            combinations = [.. extended.Take(Limits.StudyCells + 1)];
        }

        return combinations;
    }

    private IEnumerable<Combination> Along(StudyAxis axis, bool isOneAtATime)
    {
        for (var i = 0; i < axis.Steps.Count; i++)
        {
            var variesOne = isOneAtATime && i > 0;
            if (variesOne && HasVariedOne)
            {
                yield break;
            }

            yield return new([.. Steps, axis.Steps[i]], HasVariedOne || variesOne);
        }
    }
}
