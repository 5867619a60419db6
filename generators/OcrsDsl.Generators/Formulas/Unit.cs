namespace OcrsDsl.Generators;

/// <summary>A product of base units with powers, in a canonical spelling such as money/container.</summary>
internal sealed record Unit
{
    public static readonly Unit One = new([]);
    public static readonly Unit Money = Parse("money")!;
    public static readonly Unit Period = Parse("period")!;
    public static readonly Unit Container = Parse("container")!;
    public static readonly Unit Teu = Parse("TEU")!;

    private readonly string text;

    private Unit(IEnumerable<Factor> factors)
    {
        var byName = factors.GroupBy(factor => factor.Name).OrderBy(same => same.Key, StringComparer.Ordinal);
        var powers = byName.Select(same => new Factor(same.Key, same.Sum(factor => factor.Power))).ToList();
        var above = Repeated(powers);
        var below = Repeated(Inverted(powers));
        var numerator = string.Join("*", above.DefaultIfEmpty("1"));
        text = string.Join("/", below.Prepend(numerator));
    }

    public static Unit operator *(Unit left, Unit right) => new([.. Factors(left.text), .. Factors(right.text)]);

    public static Unit operator /(Unit left, Unit right) => new([.. Factors(left.text), .. Inverted(Factors(right.text))]);

    public static Unit? Parse(string? text) => text is null ? null : new(Factors(text));

    public override string ToString() => text;

    private static IEnumerable<string> Repeated(IEnumerable<Factor> factors) =>
        factors.SelectMany(factor => Enumerable.Repeat(factor.Name, Math.Max(0, factor.Power)));

    private static IEnumerable<Factor> Inverted(IEnumerable<Factor> factors) =>
        factors.Select(factor => factor with { Power = -factor.Power });

    private static IEnumerable<Factor> Factors(string text)
    {
        var sides = text.ToLowerInvariant().Split('/');
        return sides.SelectMany((side, i) => Words(side).Select(word => new Factor(word, Power: i == 0 ? 1 : -1)));
    }

    // A plural means the same unit: nobody should be told that containers and container differ.
    private static IEnumerable<string> Words(string product) =>
        product
            .Split('*')
            .Select(word => word.Trim())
            .Where(word => word is not ("" or "1" or "share"))
            .Select(word => word is "containers" or "periods" ? word.TrimEnd('s') : word);

    private sealed record Factor(string Name, int Power);
}
