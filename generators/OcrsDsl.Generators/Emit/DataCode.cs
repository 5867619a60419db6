using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>Each record of a scenario as a C# expression. Properties that have their default are left out.</summary>
internal static class DataCode
{
    public static string Of(CalendarData calendar)
    {
        var start = calendar.Start;
        return New(New(Code.Number(start.Year), Code.Number(start.Month), Code.Number(start.Day)), $"Days: {Code.Number(calendar.Days)}");
    }

    public static string Of(SeasonData season) => New(Code.Text(season.Name), $"FirstPeriod: {Code.Number(season.FirstPeriod)}");

    public static string Of(TypeData type, string scenario) => New(Code.Text(type.Name), $"Teu: {Code.Number(type.Teu)}", scenario);

    public static string Of(PortData port) =>
        New(Code.Text(port.Code))
        + With(
            Text("Name", port.Name),
            UnlessZero("InlandTime", port.InlandTime),
            UnlessZero("Stock", port.Stock),
            Number("OrderUpTo", port.OrderUpTo),
            Number("ReorderPoint", port.ReorderPoint),
            Number("Latitude", port.Latitude),
            Number("Longitude", port.Longitude)
        );

    public static string Of(GroupData group) =>
        New(Code.Text(group.Name), Texts(group.Ports), $"Penalty: {Code.Number(group.Penalty)}") + With(Number("Target", group.Target));

    public static string Of(LaneData lane) =>
        New(Code.Text(lane.Origin), Code.Text(lane.Destination))
        + With(
            Number("Cost", lane.Cost),
            Number("SailingTime", lane.SailingTime),
            UnlessZero("Mean", lane.Mean),
            UnlessZero("Stddev", lane.Stddev),
            Number("Price", lane.Price),
            Numbers("Series", lane.Series),
            Numbers("MeanByPeriod", lane.MeanByPeriod),
            Numbers("StddevByPeriod", lane.StddevByPeriod),
            Numbers("PriceBySeason", lane.PriceBySeason),
            Numbers("GoingPrice", lane.GoingPrice),
            Numbers("Headroom", lane.Headroom)
        );

    public static string Of(Arrival arrival) =>
        New(Code.Text(arrival.Port), $"Period: {Code.Number(arrival.Period)}", $"Containers: {Code.Number(arrival.Containers)}");

    public static string Of(SupplyLane lane) => New(Code.Text(lane.Origin), Code.Text(lane.Destination));

    public static string Of(RuleData rule, string values)
    {
        var sets = rule.Sets.Select(set => New(Code.Text(set.Name), Texts(set.Members)));
        return New(Code.Text(rule.Name), values) + With(rule.Sets.Count == 0 ? null : $"Sets = {Code.List(sets)}");
    }

    public static string Of(RuleValue value)
    {
        var words = value.Words.Count == 0 ? null : $"Words = {Texts(value.Words)}";
        var numbers = Code.List(value.Numbers.Select(Code.Number));
        return New(Code.Text(value.Parameter), Texts(value.Key), numbers) + With(Text("Member", value.Member), words);
    }

    private static string New(params string[] arguments) => $"new({Code.Joined(arguments)})";

    private static string With(params string?[] properties)
    {
        var given = properties.OfType<string>().ToList();
        return given.Count == 0 ? "" : $" {{ {Code.Joined(given)} }}";
    }

    private static string Texts(IEnumerable<string> texts) => Code.List(texts.Select(Code.Text));

    private static string? Text(string property, string? value) => value is null ? null : $"{property} = {Code.Text(value)}";

    private static string? Number(string property, double? value) => value is { } number ? $"{property} = {Code.Number(number)}" : null;

    private static string? UnlessZero(string property, double value) => value == 0 ? null : Number(property, value);

    private static string? Numbers(string property, IReadOnlyList<double>? values) =>
        values is null ? null : $"{property} = {Code.List(values.Select(Code.Number))}";
}
