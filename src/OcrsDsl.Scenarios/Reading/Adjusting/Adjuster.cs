namespace OcrsDsl.Scenarios;

/// <summary>Hands out the entries of <c>adjust</c> that are for some key, once each is known to suit it.</summary>
internal sealed class Adjuster(IReadOnlyList<Adjustment> adjustments, TypeAmongOthers type, Values values)
{
    private readonly SortedSet<string> keys = new(StringComparer.Ordinal);

    public IReadOnlyList<Adjustment> All => adjustments;

    /// <summary>The keys that the scenario has values for, as far as it has been read.</summary>
    public IReadOnlyCollection<string> Keys => keys;

    /// <summary>The entries for a key, in order, each with what it does to a number.</summary>
    public List<(Adjustment Adjustment, NumberChange Change)> For(string path, TableShape shape)
    {
        keys.Add(path);
        var steps = new List<(Adjustment, NumberChange)>();
        foreach (var adjustment in adjustments.Where(adjustment => adjustment.Key == path && adjustment.IsForThisType))
        {
            if (Suits(adjustment, shape) && NumberChange.Of(adjustment, shape.Number, values) is { } change)
            {
                WarnIfCountedForEachType(adjustment, shape);
                steps.Add((adjustment, change));
            }
        }

        return steps;
    }

    private bool Suits(Adjustment adjustment, TableShape shape)
    {
        var choices = ChoicesIn(shape).ToList();
        var chosen = AdjustFormat.Entry.Names.Except(["key", adjustment.Operation]).Where(key => adjustment.Written[key] is not null);
        if (chosen.FirstOrDefault(key => !choices.Contains(key)) is not { } stranger)
        {
            return true;
        }

        values.Faults.ChoiceDoesNotSuit(adjustment, stranger, type.All.Count > 0 ? choices : choices.Except(["type"]));
        return false;
    }

    private static IEnumerable<string> ChoicesIn(TableShape shape)
    {
        string[] places = shape switch
        {
            { Axis: Axis.Lane } => ["from", "to", "port"],
            { Axis: Axis.None } => [],
            { IsArrivals: true } => ["to", "port"],
            _ => ["port"],
        };
        string[] times = shape.Timing switch
        {
            Timing.ByPeriod when shape.IsArrivals => ["first", "last"],
            Timing.ByPeriod => ["first", "last", "season"],
            Timing.BySeason => ["season"],
            _ => [],
        };
        string[] types = shape.IsShared ? [] : ["type"];
        return [.. places, .. times, .. types];
    }

    private void WarnIfCountedForEachType(Adjustment adjustment, TableShape shape)
    {
        var isByType = type.All.Count > 1 && !shape.IsShared && ValueHeadings.MeasureOf(adjustment.Key) == TableMeasure.Containers;
        var givesContainers = adjustment.Operation != Adjustment.Times && Numbers.Parse(((Scalar)adjustment.Amount).Text) != 0;
        if (isByType && givesContainers && adjustment.Written["type"] is null)
        {
            values.Faults.AdjustedForEachType(adjustment);
        }
    }
}
