using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Gathers the faults of one reading, and sums up a flood of like faults in one.</summary>
internal sealed class FaultList
{
    /// <summary>How many faults of one kind a file shows: enough to see the pattern, too few to bury other faults.</summary>
    public const int MostAlike = 20;

    private readonly List<Finding> shown = [];
    private readonly HashSet<Finding> seen = [];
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
            var finding = new Finding(kind, place, message());
            var isNew = seen.Add(finding);
            if (!isNew)
            {
                return;
            }

            shown.Add(finding);
        }

        tallies[alike] = tally.WithOneAt(place);
    }

    /// <summary>Takes over the faults of a trial reading.</summary>
    public void AddAll(FaultList trial) => AddOnce([trial], (finding, _) => finding);

    /// <summary>Takes over the faults of several readings of the same files. One that they share is added once.</summary>
    /// <param name="readings">The faults of each reading.</param>
    /// <param name="reword">Gives the fault to add, from one that was found and the positions of the readings that found it.</param>
    public void AddOnce(IReadOnlyList<FaultList> readings, Func<Finding, IReadOnlyList<int>, Finding> reword)
    {
        foreach (var found in readings.SelectMany(reading => reading.shown).Distinct())
        {
            var finders = Enumerable.Range(0, readings.Count).Where(i => readings[i].seen.Contains(found));
            var finding = reword(found, [.. finders]);
            Add(finding.Kind, finding.Place, finding.Message);
        }

        var floods = readings.SelectMany(reading => reading.tallies).Where(pair => pair.Value.Hidden > 0);
        foreach (var flood in floods.Distinct())
        {
            tallies[flood.Key] = tallies[flood.Key].WithHiddenOf(flood.Value);
        }
    }

    /// <summary>The faults by file and position, then the summaries.</summary>
    public IReadOnlyList<Fault> ToList()
    {
        var faults = new List<Fault>();
        var written = shown.Select(finding => finding.Kind.At(finding.Place, finding.Message));
        foreach (var file in written.GroupBy(fault => fault.Path))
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

        public Tally WithHiddenOf(Tally other)
        {
            var firstHidden = Hidden > 0 ? FirstHidden : other.FirstHidden;
            return new(Math.Max(Count, MostAlike) + other.Hidden, firstHidden, Math.Max(LastLine, other.LastLine));
        }
    }
}
