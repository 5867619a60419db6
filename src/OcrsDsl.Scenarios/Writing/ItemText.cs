namespace OcrsDsl.Scenarios;

/// <summary>Lists, flags, choices, ports and lanes as YAML.</summary>
internal static class ItemText
{
    /// <summary>The text of each item of a value, in order.</summary>
    public static List<string> Of(RuleValue value, ValueKind kind) =>
        kind switch
        {
            ValueKind.Number => [.. value.Numbers.Select(YamlText.Number)],
            ValueKind.Flag => [.. value.Numbers.Select(number => number == 0 ? "false" : "true")],
            ValueKind.Lane => Lanes(value.Words),
            _ => [.. value.Words.Select(YamlText.Name)],
        };

    private static List<string> Lanes(IReadOnlyList<string> ends)
    {
        var lanes = new List<string>();
        for (var i = 0; i + 1 < ends.Count; i += 2)
        {
            lanes.Add($"{{ from: {YamlText.Name(ends[i])}, to: {YamlText.Name(ends[i + 1])} }}");
        }

        return lanes;
    }
}
