namespace OcrsDsl.Reports;

/// <summary>Figures for people to read.</summary>
internal static class Show
{
    public const string Missing = "-";

    public static string Amount(double? value) => Amount(value, value);

    /// <summary>Money with the decimals that suit the largest figure it stands beside.</summary>
    public static string Amount(double? value, double? beside) =>
        value is { } number && double.IsFinite(number)
            ? Numbers.Rounded(number, Math.Abs(beside ?? 0) >= 1e5 ? 0 : Decimals(beside ?? 0, least: 2))
            : Missing;

    public static string Containers(double? value) =>
        value is { } number ? Numbers.Rounded(number, Math.Abs(number) is >= 100 or < 0.05 ? 0 : 1) : Missing;

    public static string Price(double? value) =>
        value is { } number
            ? Numbers.Rounded(
                number,
                Math.Abs(number) switch
                {
                    >= 100 => 1,
                    >= 10 => 2,
                    _ => Decimals(number, least: 3),
                }
            )
            : Missing;

    public static string Percent(double? share, int decimals = 1) =>
        share is { } number ? Numbers.Rounded(100 * number, decimals) + "%" : Missing;

    /// <summary>A gap, rounded up so that it never claims more than was proved.</summary>
    public static string Gap(double? gap) =>
        gap is { } number && double.IsFinite(number) ? Percent(Math.Ceiling((number * 1e5) - 1e-4) / 1e5, 3) : "unknown";

    public static string Estimate(Estimate? estimate, Func<double?, string> show) =>
        show(estimate?.Mean) + (estimate?.Margin is { } margin ? " ± " + show(margin) : "");

    public static string Lane(Lane lane) => $"{lane.Origin} → {lane.Destination}";

    public static string Port(Port port) => port.Data.Name is { } name ? $"{name} ({port})" : port.Code;

    public static string Words(string key) => key.Replace('_', ' ');

    public static string Verdict(Plan plan) =>
        plan.Method != plan.Model.Name
            ? $"Decided one period at a time{(plan.BrokenRules.Any() ? ", breaking rules" : "")}. With hindsight, no plan at these prices{(plan.BrokenRules.Any() ? " that keeps the rules" : "")} earns more than {Amount(plan.Bound)} (gap {Gap(plan.Gap)})."
        : !double.IsFinite(plan.Bound) ? "Feasible. No limit on profit was proved, so a better plan may exist."
        : $"{(plan.IsOptimal ? "Optimal within the gap asked for" : "Feasible, not proved optimal")}: no plan{(plan.Levels.Any() ? " under this policy" : "")}{(plan.Network.Scenario.HasPrices ? " at these prices" : "")} earns more than {Amount(plan.Bound)} (gap {Gap(plan.Gap)}).";

    // Money kept in millions still shows two digits; rounding noise does not.
    private static int Decimals(double size, int least) =>
        Math.Abs(size) < 1e-8 ? least : Math.Max(least, 1 - (int)Math.Floor(Math.Log10(Math.Abs(size))));
}
