namespace OcrsDsl.Scenarios;

/// <summary>Reads a scenario's tables wherever they are written, and checks lane tables against the lanes.</summary>
internal sealed class TableReader(NameIndex ports, NameIndex groups, int periods, SourceFiles files, Values values, Origins origins)
{
    private Table? sailingTime;

    public NameIndex Ports => ports;

    public int Periods => periods;

    /// <summary>The lanes, by origin and then destination. Known once <see cref="ReadLanes"/> has run.</summary>
    public IEnumerable<TableKey> Lanes =>
        sailingTime?.Everywhere is null
            ? (sailingTime?.Entries.Keys.Where(IsLane) ?? []).OrderBy(key => key.First).ThenBy(key => key.Second)
            : Enumerable
                .Range(0, ports.Codes.Count)
                .SelectMany(origin => Enumerable.Range(0, ports.Codes.Count).Select(destination => new TableKey(origin, destination)))
                .Where(IsLane);

    public Table? ReadLanes(Section file) => sailingTime = Read(file, "sailing_time");

    public bool IsLane(TableKey key) => key.First != key.Second && sailingTime?[key] is not null;

    /// <summary>Whether a pair is known not to be a lane, rather than lost to a fault in the sailing times.</summary>
    public bool IsNoLane(TableKey key) => sailingTime is { IsDamaged: false } && !IsLane(key);

    public NameIndex NamesOf(Axis axis) => axis == Axis.Group ? groups : ports;

    public Table? Read(Section section, string key)
    {
        if (section[key] is not { } node)
        {
            return null;
        }

        var (shape, path, errors) = ((TableShape)section.ShapeOf(key), section.PathOf(key), values.Faults.Errors);
        var table =
            shape.Axis != Axis.None && TableSource.NamesFile(node)
                ? FromFile(node, shape, path)
                : new InlineTable(shape, path, NamesOf(shape.Axis), periods, values).Read(node);
        (table.Axis, table.IsDamaged) = (shape.Axis, values.Faults.Errors > errors);

        foreach (var pair in table.Entries.Where(pair => shape.Axis == Axis.Lane && !IsLane(pair.Key)).ToList())
        {
            var (lane, entry) = (pair.Key, pair.Value);
            if (lane.First == lane.Second)
            {
                values.Faults.Add(
                    FaultKind.NoSuchLane,
                    entry.Place,
                    $"'{path}' is given from {ports.Codes[lane.First]} to itself, but a lane joins two ports. Remove the entry."
                );
            }
            else if (IsNoLane(lane) && !entry.IsZero)
            {
                values.Faults.Add(
                    FaultKind.NoSuchLane,
                    entry.Place,
                    $"'{path}' is given for {ports.Describe(lane)}, but that lane has no sailing time. Add it to 'sailing_time' and 'cost', or remove the entry."
                );
            }

            if (lane.First == lane.Second || IsNoLane(lane))
            {
                table.Entries.Remove(lane);
            }
        }

        return origins.Tables[path] = table;
    }

    private Table FromFile(Node node, TableShape shape, string path)
    {
        if (TableSource.From(node, path, values) is not { } source)
        {
            return new(node.Place);
        }

        var file = new TableFile(source, shape, path, NamesOf(shape.Axis), periods, values.Faults);
        var table = file.Read(files);
        if (path != "cost" && file.Blanks.FindAll(blank => sailingTime is null || IsLane(blank.Key)) is [var first, ..] blanks)
        {
            values.Faults.Add(
                FaultKind.Assumed,
                first.Place,
                $"{Wording.Count(blanks.Count, file.IsWorkbook ? "blank or error cell" : "blank cell")}, the first for {ports.Describe(first.Key)}, left those lanes out of '{path}'. Write - in them to confirm."
            );
        }

        return table;
    }
}
