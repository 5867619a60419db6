namespace OcrsDsl.Scenarios;

/// <summary>Gathers the faults of one reading, and sums up a flood of like faults in one.</summary>
internal sealed class FaultList
{
    /// <summary>How many faults of one kind a file shows: enough to see the pattern, too few to bury other faults.</summary>
    public const int MostAlike = 20;

    private readonly List<Fault> shown = [];
    private readonly HashSet<(Place Place, string Message)> seen = [];
    private readonly Dictionary<KindInFile, Tally> tallies = [];

    public int Errors { get; private set; }

    public void Add(FaultKind kind, Place place, string message) => Add(kind, place, () => message);

    /// <summary>Adds a fault whose message is costly to write, such as one that looks for the nearest name.</summary>
    public void Add(FaultKind kind, Place place, Func<string> message)
    {
        if (kind.IsError)
        {
            Errors++;
        }

        var alike = new KindInFile(kind, place.Path);
        tallies.TryGetValue(alike, out var tally);
        if (tally.Count < MostAlike)
        {
            var fault = kind.At(place, message());
            var isNew = seen.Add((place, fault.Message));
            if (!isNew)
            {
                return;
            }

            shown.Add(fault);
        }

        tallies[alike] = tally.WithOneAt(place);
    }

    /// <summary>The faults by file and position, then the summaries.</summary>
    public IReadOnlyList<Fault> ToList()
    {
        var faults = new List<Fault>();
        foreach (var file in shown.GroupBy(fault => fault.Path))
        {
            faults.AddRange(file.OrderBy(fault => fault.Line).ThenBy(fault => fault.Column));
        }

        var floods = tallies.Where(pair => pair.Value.Hidden > 0);
        faults.AddRange(floods.Select(flood => Summary(flood.Key.Kind, flood.Value)));
        return faults.AsReadOnly();
    }

    public void ThrowOnError()
    {
        if (Errors > 0)
        {
            throw new ScenarioException(ToList());
        }
    }

    private static Fault Summary(FaultKind kind, Tally tally)
    {
        var message = Invariant($"{tally.Hidden} more faults like those above, as far as line {tally.LastLine}. {kind.Title}.");
        return kind.At(tally.FirstHidden, message);
    }

    private readonly record struct KindInFile(FaultKind Kind, string Path);

    private readonly record struct Tally(int Count, Place FirstHidden, int LastLine)
    {
        public int Hidden => Count - MostAlike;

        public Tally WithOneAt(Place place)
        {
            var firstHidden = Count == MostAlike ? place : FirstHidden;
            return new(Count + 1, firstHidden, Math.Max(LastLine, place.Line));
        }
    }
}
