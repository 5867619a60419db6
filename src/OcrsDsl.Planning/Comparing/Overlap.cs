namespace OcrsDsl.Planning;

/// <summary>The periods that two plans share, counted as the second counts them. Dated plans are lined up by date.</summary>
internal sealed class Overlap
{
    public Overlap(Timeline before, Timeline after)
    {
        Before = before;
        After = after;
        if (before.Start is { } earlier && after.Start is { } later)
        {
            var daysLater = later.DayNumber - earlier.DayNumber;
            Shift = (int)Math.Round((double)daysLater / before.Days, MidpointRounding.AwayFromZero);
            DaysApart = Math.Abs(daysLater - (Shift * before.Days));
            HasUnlikePeriods = before.Days != after.Days;
        }

        First = Math.Max(1, 1 - Shift);
        Last = HasUnlikePeriods ? 0 : Math.Min(after.Periods, before.Periods - Shift);
    }

    public Timeline Before { get; }

    public Timeline After { get; }

    /// <summary>How many periods later the second plan starts.</summary>
    public int Shift { get; }

    /// <summary>The days between the starts of two periods that are lined up.</summary>
    public int DaysApart { get; }

    public bool HasUnlikePeriods { get; }

    public int First { get; }

    public int Last { get; }

    public int Count => Math.Max(0, Last - First + 1);

    public IEnumerable<int> Periods => Enumerable.Range(First, Count);

    /// <summary>Whether both plans cover the same periods.</summary>
    public bool IsWhole => Count == Before.Periods && Count == After.Periods;

    public bool Holds(int period) => period >= First && period <= Last;
}
