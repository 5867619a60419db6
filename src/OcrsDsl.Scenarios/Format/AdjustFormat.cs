namespace OcrsDsl.Scenarios;

/// <summary>The format of one entry of <c>adjust</c>.</summary>
internal static class AdjustFormat
{
    private static readonly TextShape Text = new();
    private static readonly EitherShape Names = new(Text, new ListShape(Text));
    private static readonly NumberShape AnyNumber = new(-Limits.Magnitude);
    private static readonly NumberShape NumberOrTime = AnyNumber with { IsTime = true };
    private static readonly PeriodShape Period = new(new(1, 3 * Limits.Periods, Whole: true));

    public static readonly RecordShape Entry = new(
        new("key", Text, "The value or table to change, as in demand.mean.", Required: true),
        new("from", Names, "Only lanes that leave these ports or groups."),
        new("to", Names, "Only lanes that reach these ports or groups."),
        new("port", Names, "Only these ports or groups, or lanes with either end there."),
        new("type", Names, "Only these types of container."),
        new("season", Names, "Only these seasons."),
        new("first", Period, "The first period to change, or a date in it. Default: 1."),
        new("last", Period, "The last period to change, or a date in it. Default: the last there is."),
        new("set", NumberOrTime, "The new value."),
        new("add", NumberOrTime, "What to add, which may be negative."),
        new("times", AnyNumber, "What to multiply by.")
    );
}
