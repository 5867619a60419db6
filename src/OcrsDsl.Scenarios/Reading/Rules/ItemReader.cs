namespace OcrsDsl.Scenarios;

/// <summary>
/// Reads one item of a parameter as numbers: a flag as 0 or 1, a choice or a port as its position, and a lane as those of its ports.
/// </summary>
internal sealed class ItemReader(ParameterSchema parameter, TableReader tables, Values values)
{
    private const char LaneMark = '>';

    private FaultList Faults => values.Faults;

    /// <summary>The item's numbers, or none after a fault.</summary>
    public double[] Read(Node node, string what)
    {
        if (parameter.Kind == ValueKind.Lane)
        {
            return ReadLane(node, what) is { } lane ? [lane.First, lane.Second] : [];
        }

        double? number = parameter.Kind switch
        {
            ValueKind.Flag => ReadFlag(node, what),
            ValueKind.Choice => ReadChoice(node, what),
            ValueKind.Port => ReadPort(node, what),
            _ => values.Number(node, parameter.Number, what),
        };
        return number is null ? [] : [number.Value];
    }

    /// <summary>What an item names, or null if it is a number or a flag, or has a fault.</summary>
    public string? NameOf(double[] item) =>
        item switch
        {
            [var origin, var destination] => tables.Ports.Describe(new((int)origin, (int)destination)),
            [var port] when parameter.Kind == ValueKind.Port => tables.Ports.Codes[(int)port],
            [var choice] when parameter.Kind == ValueKind.Choice => parameter.Choices[(int)choice],
            _ => null,
        };

    private int? ReadFlag(Node node, string what)
    {
        switch ((node as Scalar)?.Text.ToUpperInvariant())
        {
            case "TRUE" or "YES" or "1":
                return 1;
            case "FALSE" or "NO" or "0":
                return 0;
            default:
                Faults.WrongKindOfValue(node, what, "true or false");
                return null;
        }
    }

    private int? ReadChoice(Node node, string what)
    {
        string[] options = [.. parameter.Choices];
        return values.Choice(node, new(options), what) is { } choice ? Array.IndexOf(options, choice) : null;
    }

    private int? ReadPort(Node node, string what)
    {
        if (node is Scalar { IsBlank: false } code)
        {
            return tables.Ports.Require(code.Text, code.Place, Faults);
        }

        Faults.WrongKindOfValue(node, what, "a port");
        return null;
    }

    private TableKey? ReadLane(Node node, string what)
    {
        var lane = node is Mapping ends ? FromEnds(ends, what) : FromText(node, what);
        if (lane is { } key && tables.IsNoLane(key))
        {
            Faults.ParameterNamesNoLane(node.Place, what, tables.Ports.Describe(key));
            return null;
        }

        return lane;
    }

    private TableKey? FromEnds(Mapping ends, string what)
    {
        var lane = new Section(ends, ScenarioFormat.Lane, what, values);
        return Between(lane.PositionIn(tables.Ports, "from"), lane.PositionIn(tables.Ports, "to"));
    }

    private TableKey? FromText(Node node, string what)
    {
        if ((node as Scalar)?.Text.Split(LaneMark) is not [var origin, var destination])
        {
            Faults.WrongKindOfValue(node, what, "a lane, as { from: A, to: B } or A>B");
            return null;
        }

        var from = tables.Ports.Require(origin.Trim(), node.Place, Faults);
        var to = tables.Ports.Require(destination.Trim(), node.Place, Faults);
        return Between(from, to);
    }

    private static TableKey? Between(int? origin, int? destination) =>
        origin is null || destination is null ? null : new TableKey(origin.Value, destination.Value);
}
