using static OcrsDsl.Scenarios.YamlTree;

namespace OcrsDsl.Scenarios;

/// <summary>A scenario's history with its prices, from which an elasticity can be estimated.</summary>
internal sealed class PricedHistory
{
    // Periods with no dates are lined up only within one file, so each such file gets numbers of its own.
    private const int TimesPerFile = 1_000_000;

    private readonly Origins origins;
    private readonly List<TableContents> undatedFiles = [];

    private PricedHistory(ScenarioFile file)
    {
        origins = file.Origins;
        Warnings = [.. file.Faults.Where(fault => !fault.IsError)];
        Place = (origins.OfAnyType("demand", "history") ?? origins.OfAnyType("demand"))!.Value;
        Lanes =
            origins.Types.Count == 0 ? LanesOf(origins, type: null) : [.. origins.Types.SelectMany(type => LanesOf(type.Value, type.Key))];
    }

    public IReadOnlyList<PricedLane> Lanes { get; }

    public IReadOnlyList<Fault> Warnings { get; }

    /// <summary>Where the scenario names the history.</summary>
    public Place Place { get; }

    /// <summary>The history of a scenario that need not say yet how demand answers to price.</summary>
    /// <exception cref="ScenarioException">The scenario has any other error, or no history with prices.</exception>
    public static PricedHistory Of(ScenarioFile file)
    {
        file.ThrowIfStudy();
        var otherFaults = file.Faults.Where(fault => fault.Id != FaultKind.DemandCurve.Id).ToList();
        if (otherFaults.Exists(fault => fault.IsError))
        {
            throw new ScenarioException(otherFaults);
        }

        var history = new PricedHistory(file);
        return history.Lanes.Count > 0 ? history : throw FitFaults.NoPricedHistory(history.Place);
    }

    /// <summary>Writes a scenario that extends this one, and gives every type an elasticity.</summary>
    public void WriteChild(string parent, double elasticity, TextWriter output)
    {
        var market = Branch("market", [Leaf("elasticity", YamlText.Number(elasticity))]);
        var typesWithOwn = origins.Types.Keys.Where(type => origins.Root!.At(["types", type, "market", "elasticity"]) is not null);
        var types = Branch("types", typesWithOwn.Select(type => Branch(type, [market])));
        Branch(null, [Leaf("extends", YamlText.Name(parent)), market, types.IfAny]).Write(output);
    }

    private List<PricedLane> LanesOf(Origins layer, string? type)
    {
        if (!layer.Tables.TryGetValue("demand.history", out var history) || history.Contents is not { HasPrices: true } contents)
        {
            return [];
        }

        layer.Tables.TryGetValue("market.headroom", out var headrooms);
        var firstTime = FirstTimeOf(contents);
        var lanes = new List<PricedLane>();
        foreach (var pair in history.Entries.OrderBy(pair => pair.Key.First).ThenBy(pair => pair.Key.Second))
        {
            var entry = pair.Value;
            if (entry.Prices?.Mean is not { } meanPrice)
            {
                continue;
            }

            var lane = new PricedLane(layer.Ports[pair.Key.First].Key.Text, layer.Ports[pair.Key.Second].Key.Text, type)
            {
                MeanPrice = meanPrice,
                Periods = PeriodsOf(entry, firstTime),
                EmptyShare = entry.Numbers.Average(containers => containers == 0 ? 1.0 : 0),
                HasHeadroom = headrooms?[pair.Key] is not null,
            };
            lanes.Add(lane);
        }

        return lanes;
    }

    private int FirstTimeOf(TableContents contents)
    {
        if (contents.FirstPeriod <= 0)
        {
            return contents.FirstPeriod;
        }

        if (!undatedFiles.Contains(contents))
        {
            undatedFiles.Add(contents);
        }

        return 1 + (undatedFiles.IndexOf(contents) * TimesPerFile);
    }

    private static List<PricedPeriod> PeriodsOf(Entry entry, int firstTime)
    {
        var paid = entry.Prices!;
        var priced = Enumerable.Range(0, entry.Numbers.Length).Where(position => paid.MeanAt(position) > 0).ToList();

        // The variance of one booking's price, pooled over the periods that have several.
        var freedom = priced.Sum(position => 1 - paid.ConcentrationAt(position));
        var scatter = freedom < 1 ? 0 : priced.Sum(paid.ScatterAt) / freedom;
        return priced.ConvertAll(at => new PricedPeriod(
            firstTime + at,
            entry.Numbers[at],
            paid.MeanAt(at)!.Value,
            scatter * paid.ConcentrationAt(at)
        ));
    }
}
