namespace OcrsDsl.Generators;

/// <summary>A product of base units with powers, in a canonical spelling such as money/container.</summary>
internal sealed record Unit
{
    public static readonly Unit One = new([]);
    public static readonly Unit Money = Parse("money")!;
    public static readonly Unit Period = Parse("period")!;

    private readonly string text;

    private Unit(IEnumerable<(string Name, int Power)> factors)
    {
        var powers = factors
            .GroupBy(factor => factor.Name, factor => factor.Power)
            .OrderBy(same => same.Key, StringComparer.Ordinal)
            .ToList();
        IEnumerable<string> Side(int sign) => powers.SelectMany(same => Enumerable.Repeat(same.Key, Math.Max(0, sign * same.Sum())));
        text = string.Join("/", Side(-1).Prepend(string.Join("*", Side(1).DefaultIfEmpty("1"))));
    }

    public static Unit operator *(Unit left, Unit right) => new([.. Factors(left.text), .. Factors(right.text)]);

    public static Unit operator /(Unit left, Unit right) =>
        new([.. Factors(left.text), .. Factors(right.text).Select(factor => (factor.Name, -factor.Power))]);

    public static Unit? Parse(string? text) => text is null ? null : new(Factors(text));

    public override string ToString() => text;

    // A plural means the same unit: nobody should be told that containers and container differ.
    private static IEnumerable<(string Name, int Power)> Factors(string text) =>
        from part in text.ToLowerInvariant().Split('/').Select((words, i) => (Words: words, Power: i == 0 ? 1 : -1))
        from word in part.Words.Split('*').Select(word => word.Trim())
        where word is not ("" or "1" or "share")
        select (word is "containers" or "periods" ? word.TrimEnd('s') : word, part.Power);
}
