namespace OcrsDsl.Scenarios;

/// <summary>Gathers the faults of one reading, and sums up a flood of like faults in one.</summary>
internal sealed class FaultList
{
    public const int MostAlike = 20;

    private readonly List<Fault> faults = [];
    private readonly HashSet<(Place, string)> seen = [];
    private readonly Dictionary<(FaultKind Kind, string Path), (int Count, Place FirstHidden, int LastLine)> tallies = [];

    public int Errors { get; private set; }

    public void Add(FaultKind kind, Place place, string message) => Add(kind, place, () => message);

    /// <summary>Adds a fault whose message is costly to write, such as one that looks for the nearest name.</summary>
    public void Add(FaultKind kind, Place place, Func<string> message)
    {
        Errors += kind.IsError ? 1 : 0;
        tallies.TryGetValue((kind, place.Path), out var tally);
        if (tally.Count < MostAlike)
        {
            var fault = kind.At(place, message());
            if (!seen.Add((place, fault.Message)))
            {
                return;
            }

            faults.Add(fault);
        }

        tallies[(kind, place.Path)] = (
            tally.Count + 1,
            tally.Count == MostAlike ? place : tally.FirstHidden,
            Math.Max(tally.LastLine, place.Line)
        );
    }

    /// <summary>The faults by file and position, then the summaries.</summary>
    public IReadOnlyList<Fault> ToList() =>
        [
            .. faults.GroupBy(fault => fault.Path).SelectMany(file => file.OrderBy(fault => fault.Line).ThenBy(fault => fault.Column)),
            .. tallies
                .Where(pair => pair.Value.Count > MostAlike)
                .Select(pair =>
                    pair.Key.Kind.At(
                        pair.Value.FirstHidden,
                        Invariant(
                            $"{pair.Value.Count - MostAlike} more faults like those above, as far as line {pair.Value.LastLine}. {pair.Key.Kind.Title}."
                        )
                    )
                ),
        ];

    public void ThrowOnError()
    {
        if (Errors > 0)
        {
            throw new ScenarioException(ToList());
        }
    }
}
