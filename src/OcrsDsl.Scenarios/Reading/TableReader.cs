namespace OcrsDsl.Scenarios;

/// <summary>Reads a scenario's tables wherever they are written, and checks lane tables against the lanes.</summary>
internal sealed class TableReader(NameIndex ports, NameIndex groups, int periods, SourceFiles files, Values values, Origins origins)
{
    private Table? sailingTimes;

    public NameIndex Ports => ports;

    /// <summary>The length of the horizon, or 0 if it has a fault.</summary>
    public int Periods => periods;

    private FaultList Faults => values.Faults;

    /// <summary>Reads the table that says which lanes there are, and so comes before any other.</summary>
    public Table? ReadSailingTimes(Section file)
    {
        sailingTimes = Read(file, "sailing_time");
        return sailingTimes;
    }

    /// <summary>The lanes, by origin and then destination.</summary>
    public IEnumerable<TableKey> Lanes()
    {
        if (sailingTimes is null)
        {
            return [];
        }

        if (sailingTimes.Everywhere is not null)
        {
            return AllPairs().Where(IsLane);
        }

        var listed = sailingTimes.Entries.Keys.Where(IsLane);
        return listed.OrderBy(key => key.First).ThenBy(key => key.Second);
    }

    /// <summary>Whether a pair is known not to be a lane, rather than lost to a fault in the sailing times.</summary>
    public bool IsNoLane(TableKey key) => sailingTimes is { IsDamaged: false } && !IsLane(key);

    public NameIndex NamesOf(Axis axis) => axis == Axis.Group ? groups : ports;

    /// <summary>The table under a key, or null if the key is left out.</summary>
    public Table? Read(Section section, string key)
    {
        if (section[key] is not { } node)
        {
            return null;
        }

        var shape = (TableShape)section.ShapeOf(key);
        var path = section.PathOf(key);
        var isInFile = shape.Axis != Axis.None && TableSource.NamesFile(node);

        var errorsBefore = Faults.Errors;
        var table = isInFile ? ReadFromFile(node, shape, path) : ReadInline(node, shape, path);
        table.Axis = shape.Axis;
        table.IsDamaged = Faults.Errors > errorsBefore;
        if (shape.Axis == Axis.Lane)
        {
            RemoveEntriesOffLanes(table, path);
        }

        origins.Tables[path] = table;
        return table;
    }

    private Table ReadInline(Node node, TableShape shape, string path) =>
        new InlineTable(shape, path, NamesOf(shape.Axis), periods, values).Read(node);

    private Table ReadFromFile(Node node, TableShape shape, string path)
    {
        if (TableSource.From(node, path, values) is not { } source)
        {
            return new(node.Place);
        }

        var file = new TableFile(source, shape, path, NamesOf(shape.Axis), periods, Faults);
        var table = file.Read(files);

        // A lane that is left out of the costs gets an error of its own.
        if (path != "cost")
        {
            WarnOfBlanks(file, path);
        }

        return table;
    }

    private void WarnOfBlanks(TableFile file, string path)
    {
        // While the sailing times themselves are read, any pair may have been meant as a lane.
        var blanks = file.Blanks.Where(blank => sailingTimes is null || IsLane(blank.Key)).ToList();
        if (blanks.Count > 0)
        {
            var first = blanks[0];
            Faults.BlanksLeftLanesOut(first.Place, path, ports.Describe(first.Key), blanks.Count, file.IsWorkbook);
        }
    }

    private void RemoveEntriesOffLanes(Table table, string path)
    {
        var offLanes = table.Entries.Keys.Where(key => key.First == key.Second || IsNoLane(key)).ToList();
        foreach (var key in offLanes)
        {
            var entry = table.Entries[key];
            if (key.First == key.Second)
            {
                Faults.ValueFromPortToItself(entry.Place, path, ports.Codes[key.First]);
            }
            else if (!entry.IsZero)
            {
                Faults.ValueForNoLane(entry.Place, path, ports.Describe(key));
            }

            table.Entries.Remove(key);
        }
    }

    private bool IsLane(TableKey key) => key.First != key.Second && sailingTimes?[key] is not null;

    private IEnumerable<TableKey> AllPairs()
    {
        for (var origin = 0; origin < ports.Codes.Count; origin++)
        {
            for (var destination = 0; destination < ports.Codes.Count; destination++)
            {
                yield return new(origin, destination);
            }
        }
    }
}
