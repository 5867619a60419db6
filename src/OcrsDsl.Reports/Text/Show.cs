using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>Figures and names for people to read.</summary>
internal static class Show
{
    public const string Missing = "-";

    // From these sizes on, decimals tell a reader nothing.
    private const double WholeMoney = 1e5;
    private const double WholeSum = 100;
    private const double WholeContainers = 100;

    // Fewer containers than this would show as 0.0.
    private const double NoContainers = 0.05;

    // Money below this is rounding noise, and earns no more decimals.
    private const double MoneyNoise = 1e-8;

    // A gap shows as a percentage with three decimals, which is in steps of one part in 100,000.
    private const int GapDecimals = 3;
    private const double GapSteps = 1e5;

    // The share of a step that is rounding noise, and does not round a gap up.
    private const double GapNoise = 1e-4;

    public static string Amount(double? value) => Amount(value, beside: value);

    /// <summary>Money with the decimals that suit the largest figure it stands beside.</summary>
    public static string Amount(double? value, double? beside)
    {
        if (value is not { } amount || !double.IsFinite(amount))
        {
            return Missing;
        }

        var size = Math.Abs(beside ?? 0);
        var decimals = size >= WholeMoney ? 0 : DecimalsFor(size, least: 2);
        return Numbers.Rounded(amount, decimals);
    }

    /// <summary>Money that stands alone or in a sentence, where cents would only distract.</summary>
    public static string Sum(double? value) =>
        value switch
        {
            { } amount when Math.Abs(amount) is >= WholeSum or < MoneyNoise => Numbers.Rounded(amount, decimals: 0),
            _ => Amount(value),
        };

    /// <summary>A change, with a plus if it is a rise.</summary>
    public static string Signed(double change, Func<double?, string> show) => change > 0 ? "+" + show(change) : show(change);

    public static string Containers(double? value)
    {
        if (value is not { } containers)
        {
            return Missing;
        }

        var decimals = Math.Abs(containers) is >= WholeContainers or < NoContainers ? 0 : 1;
        return Numbers.Rounded(containers, decimals);
    }

    /// <summary>A price to about four digits.</summary>
    public static string Price(double? value)
    {
        if (value is not { } price)
        {
            return Missing;
        }

        var decimals = Math.Abs(price) switch
        {
            >= 100 => 1,
            >= 10 => 2,
            var size => DecimalsFor(size, least: 3),
        };
        return Numbers.Rounded(price, decimals);
    }

    public static string Percent(double? share, int decimals = 1) =>
        share is { } number ? Numbers.Rounded(100 * number, decimals) + "%" : Missing;

    /// <summary>A loss against hindsight, where methods often differ by little.</summary>
    public static string Loss(double? share) => Percent(share, decimals: 2);

    /// <summary>A gap, rounded up so that it never claims more than was proved.</summary>
    public static string Gap(double? gap)
    {
        if (gap is not { } share || !double.IsFinite(share))
        {
            return "unknown";
        }

        var steps = Math.Ceiling((share * GapSteps) - GapNoise);
        return Percent(steps / GapSteps, GapDecimals);
    }

    public static string Estimate(Estimate? estimate, Func<double?, string> show)
    {
        var mean = show(estimate?.Mean);
        return estimate?.Margin is { } margin ? $"{mean} ± {show(margin)}" : mean;
    }

    public static string Count(int count) => Invariant($"{count:N0}");

    public static string Lane(LaneName lane, string? type = null) => Spaced(Lane(lane.Origin.Code, lane.Destination.Code), type);

    /// <summary>What a price is for: its lane, type and season.</summary>
    public static string Offer(PriceResult price) => Spaced(Lane(price.Lane, price.Type), price.Season);

    public static string Lane(string origin, string destination) => $"{origin} → {destination}";

    public static string Port(PortName port) => port.Name is { } name ? $"{name} ({port.Code})" : port.Code;

    public static string Port(PortName port, string? type) => Spaced(Port(port), type);

    /// <summary>The words that are there, with a space between them.</summary>
    public static string Spaced(params IEnumerable<string?> words) => string.Join(" ", words.Where(word => !string.IsNullOrEmpty(word)));

    public static string Size(NetworkSize size) =>
        string.Join(", ", Wording.Count(size.Ports, "port"), Wording.Count(size.Lanes, "lane"), Wording.Count(size.Periods, "period"));

    public static string Size(PlanResult plan)
    {
        var types = plan.HasTypes ? Wording.Count(plan.Types.Count, "type") : null;
        return string.Join(", ", new[] { types, Size(plan.Size), Units.Of(plan).Horizon }.OfType<string>());
    }

    /// <summary>A name cut to about so many characters.</summary>
    public static string Shortened(string name, int most)
    {
        var characters = name.EnumerateRunes().ToList();
        return characters.Count > most ? string.Concat(characters.Take(most - 1)) + "…" : name;
    }

    public static string ProfitIn(string? currency) => currency is null ? "profit" : $"profit ({currency})";

    public static string Words(string key) => key.Replace('_', ' ');

    // Money kept in millions still shows two digits.
    private static int DecimalsFor(double size, int least)
    {
        if (size < MoneyNoise)
        {
            return least;
        }

        var firstDigit = (int)Math.Floor(Math.Log10(size));
        return Math.Max(least, 1 - firstDigit);
    }
}
