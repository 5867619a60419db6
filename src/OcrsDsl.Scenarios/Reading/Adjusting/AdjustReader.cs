namespace OcrsDsl.Scenarios;

/// <summary>Reads the entries of <c>adjust</c>, and finds the ports, types, seasons and periods that each names.</summary>
internal sealed class AdjustReader(NameIndex ports, IReadOnlyList<GroupData> groups, Horizon horizon, TypeAmongOthers type, Values values)
{
    private static readonly string[] Operations = [Adjustment.Set, Adjustment.Add, Adjustment.Times];

    private readonly NameIndex groupNames = new("group", [.. groups.Select(group => group.Name)]);

    // Those that hold come first, so that their positions are those of a table's numbers.
    private readonly NameIndex seasonNames = new("season", [.. horizon.SeasonNames.Union(horizon.DeclaredSeasons)]);

    private FaultList Faults => values.Faults;

    public List<Adjustment> Read(Section file)
    {
        var adjustments = new List<Adjustment>();
        foreach (var item in file.List("adjust"))
        {
            var errorsBefore = Faults.Errors;
            if (Read(item) is { } adjustment && Faults.Errors == errorsBefore)
            {
                adjustments.Add(adjustment);
            }
        }

        return adjustments;
    }

    private Adjustment? Read(Node item)
    {
        var entry = new Section(item, AdjustFormat.Entry, "adjust", values);
        if (item is not Mapping written || entry.Text("key") is not { } key || OperationOf(entry, item.Place) is not { } operation)
        {
            return null;
        }

        var adjustment = new Adjustment(written, UsualSpelling(key.Text), operation);
        if (!IsForThisType(entry))
        {
            return adjustment with { IsForThisType = false };
        }

        var first = entry.Period("first");
        var last = entry.Period("last");
        var seasons = SeasonsUnder(entry);
        var hasEnded = last is { Number: < 1 };

        // A period's number moves on with the start, and so overtakes a date that has passed.
        var isOvertaken = hasEnded && first is { Date: null };
        if (first?.Number > last?.Number && !isOvertaken)
        {
            Faults.LastBeforeFirst(written["last"]!.Place);
        }

        return adjustment with
        {
            From = PortsUnder(entry, "from"),
            To = PortsUnder(entry, "to"),
            Ports = PortsUnder(entry, "port"),
            Seasons = seasons,
            First = first?.Number,
            Last = last?.Number,
            HasPassed = hasEnded || (seasons is not null && AreOver(seasons)),
        };
    }

    private bool AreOver(HashSet<int> seasons)
    {
        var names = seasons.Select(position => seasonNames.Codes[position]).ToList();
        return names.Intersect(horizon.PastSeasons).Any() && !names.Intersect(horizon.SeasonNames).Any();
    }

    private static string UsualSpelling(string key) => key is "ports.stock" or "ports.inland_time" ? DottedPath.LastKey(key) : key;

    private string? OperationOf(Section entry, Place place)
    {
        var given = Array.FindAll(Operations, operation => entry[operation] is not null);
        if (given.Length == 1)
        {
            return given[0];
        }

        if (given.Length > 1 || !Operations.Any(entry.Misspells))
        {
            Faults.NotOneOperation(given.Length > 1 ? entry[given[1]]!.Place : place);
        }

        return null;
    }

    private bool IsForThisType(Section entry)
    {
        var types = new TableContext { Types = type.All }.AllTypes();
        var named = NamesUnder(entry, "type")?.ConvertAll(name => types.Require(name.Text, name.Place, Faults));
        return named is null || named.Contains(type.Position);
    }

    private HashSet<int>? PortsUnder(Section entry, string key) =>
        NamesUnder(entry, key) is { } names ? [.. names.SelectMany(PortsOf)] : null;

    private IEnumerable<int> PortsOf(Scalar name)
    {
        var port = ports.Find(name.Text);
        var group = groupNames.Find(name.Text);
        var isGroup = group is not null && (port is null || (groupNames.Codes.Contains(name.Text) && !ports.Codes.Contains(name.Text)));
        if (isGroup)
        {
            return groups[group!.Value].Ports.Select(code => ports.Find(code)!.Value);
        }

        if (port is null)
        {
            Faults.UnknownName(name.Place, "port or group", name.Text, () =>
                Wording.Suggest(name.Text, [.. groupNames.Codes, .. ports.Codes])
            );
        }

        return port is null ? [] : [port.Value];
    }

    private HashSet<int>? SeasonsUnder(Section entry)
    {
        if (NamesUnder(entry, "season") is not { } names)
        {
            return null;
        }

        return [.. names.Select(name => seasonNames.Require(name.Text, name.Place, Faults)).OfType<int>()];
    }

    private List<Scalar>? NamesUnder(Section entry, string key)
    {
        if (entry[key] is not { } node)
        {
            return null;
        }

        var items = node is Sequence list ? list.Items : [node];
        return [.. items.Select(item => values.Text(item, entry.PathOf(key))).OfType<Scalar>()];
    }
}
