namespace OcrsDsl.Planning;

/// <summary>A plan's periods, with their dates if it has a calendar.</summary>
/// <param name="Periods">The length of the horizon.</param>
/// <param name="Start">The first day of period 1, or null.</param>
/// <param name="Days">The length of a period, where there is a start.</param>
internal sealed record Timeline(int Periods, DateOnly? Start = null, int Days = 0)
{
    public bool IsDated => Start is not null;

    public IEnumerable<int> Numbers => Enumerable.Range(1, Periods);

    public static Timeline Of(Network network) =>
        network.Calendar is { } calendar
            ? new(network.Periods.Count, DateOnly.FromDateTime(calendar.Start), calendar.Days)
            : new(network.Periods.Count);

    /// <summary>The first day of a period, which may lie outside the horizon.</summary>
    public DateOnly? DateOf(int? period) => period is { } number ? Start?.AddDays((number - 1) * Days) : null;
}
