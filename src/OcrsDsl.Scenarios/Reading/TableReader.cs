namespace OcrsDsl.Scenarios;

/// <summary>Reads a scenario's tables wherever they are written, and checks lane tables against the lanes.</summary>
internal sealed class TableReader(
    NameIndex ports,
    IReadOnlyList<GroupData> groups,
    Horizon horizon,
    SourceFiles files,
    Values values,
    Origins origins
)
{
    private readonly NameIndex groupNames = new("group", [.. groups.Select(group => group.Name)]);
    private Table? sailingTimes;

    /// <summary>The type of container whose tables these are.</summary>
    public required TypeAmongOthers Type { get; init; }

    public required Adjuster Adjuster { get; init; }

    public NameIndex Ports => ports;

    /// <summary>The length of the horizon, or 0 if it has a fault.</summary>
    public int Periods => horizon.Periods;

    private FaultList Faults => values.Faults;

    /// <summary>Reads the table that says which lanes there are, and so comes before any other.</summary>
    public Table? ReadSailingTimes(Section file)
    {
        sailingTimes = ReadAsWritten(file, "sailing_time");
        sailingTimes = Adjusted(sailingTimes, file, "sailing_time");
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

    public NameIndex NamesOf(Axis axis) => axis == Axis.Group ? groupNames : ports;

    /// <summary>Every lane, port or group.</summary>
    public IEnumerable<TableKey> KeysOf(Axis axis) =>
        axis switch
        {
            Axis.None => [],
            Axis.Lane => Lanes(),
            _ => Enumerable.Range(0, NamesOf(axis).Codes.Count).Select(position => new TableKey(position)),
        };

    /// <summary>The table under a key once <c>adjust</c> is applied, or null if the key is left out.</summary>
    public Table? Read(Section section, string key) => Adjusted(ReadAsWritten(section, key), section, key);

    /// <summary>The table before <c>adjust</c>. A shape is needed where the key's own is not that of a table of numbers.</summary>
    public Table? ReadAsWritten(Section section, string key, TableShape? otherShape = null)
    {
        if (section[key] is not { } node)
        {
            return null;
        }

        var shape = otherShape ?? (TableShape)section.ShapeOf(key);
        var path = section.PathOf(key);
        var isInFile = shape.Axis != Axis.None && TableSource.NamesFile(node);
        var table = Checked(path, shape.Axis, () => isInFile ? ReadFromFile(node, shape, path) : ReadInline(node, shape, path));
        if (shape is { Timing: Timing.ByPeriod, MayLackPeriods: false } && !table.IsDamaged)
        {
            WarnOfFirstMissingPeriod(table, path);
        }

        return table;
    }

    /// <summary>Applies <c>adjust</c> to the table of a key, however that was come by.</summary>
    public Table? Adjusted(Table? table, Section section, string key)
    {
        if (table is null)
        {
            return null;
        }

        var shape = (TableShape)section.ShapeOf(key);
        var path = section.PathOf(key);
        foreach (var (adjustment, change) in Adjuster.For(path, shape))
        {
            if (table.IsDamaged || Periods == 0)
            {
                continue;
            }

            var chosen = KeysOf(shape.Axis).Where(entry => Covers(adjustment, entry, shape.Axis));
            table = new TableAdjustment(adjustment, change, shape, horizon, Faults).Apply(table, chosen, NamesOf(shape.Axis));
        }

        origins.Tables[path] = table;
        return table;
    }

    /// <summary>Reads a table in any way, checks it against the lanes, and notes where it came from.</summary>
    public Table Checked(string path, Axis axis, Func<Table> read)
    {
        var errorsBefore = Faults.Errors;
        var table = read();
        table.Axis = axis;
        table.IsDamaged = Faults.Errors > errorsBefore;
        if (axis == Axis.Lane)
        {
            RemoveEntriesOffLanes(table, path);
        }

        origins.Tables[path] = table;
        return table;
    }

    private bool Covers(Adjustment adjustment, TableKey key, Axis axis) =>
        axis switch
        {
            Axis.Lane => adjustment.CoversLane(key),
            Axis.Group => groups[key.First].Ports.Any(code => adjustment.CoversPort(ports.Find(code)!.Value)),
            _ => adjustment.CoversPort(key.First),
        };

    private void WarnOfFirstMissingPeriod(Table table, string path)
    {
        if (table.Everywhere is { Lines: { } lines } && Array.IndexOf(lines, 0) is >= 0 and var position)
        {
            Faults.ParameterLacksPeriod(table.Place, path, "its value", period: position + 1);
        }

        foreach (var pair in table.Entries.OrderBy(pair => pair.Key.First).ThenBy(pair => pair.Key.Second))
        {
            // A number that no row gave has the line 0.
            var missing = Array.IndexOf(pair.Value.Lines ?? [], 0);
            if (missing >= 0)
            {
                Faults.ParameterLacksPeriod(pair.Value.Place, path, NamesOf(table.Axis).Describe(pair.Key), period: missing + 1);
                return;
            }
        }
    }

    private Table ReadInline(Node node, TableShape shape, string path)
    {
        // The length of a list cannot be judged against a horizon that has a fault of its own.
        if (shape.Timing == Timing.ByPeriod && Periods == 0)
        {
            return new(node.Place);
        }

        var table = new InlineTable(shape, path, NamesOf(shape.Axis), Periods, values).Read(node);
        return shape.Timing == Timing.BySeason ? WithOneValuePerSeason(table, shape.Axis, path) : table;
    }

    private Table WithOneValuePerSeason(Table table, Axis axis, string path)
    {
        if (table.Everywhere is { } everywhere)
        {
            return new(table.Place) { Everywhere = InHeldSeasons(everywhere, () => path) };
        }

        var held = new Table(table.Place);
        foreach (var pair in table.Entries)
        {
            if (InHeldSeasons(pair.Value, () => $"{path} of {NamesOf(axis).Describe(pair.Key)}") is { } entry)
            {
                held.Entries.Add(pair.Key, entry);
            }
        }

        return held;
    }

    // A list has a number for each season that is declared. The entry is null after a fault.
    private Entry? InHeldSeasons(Entry entry, Func<string> what)
    {
        // Only a list has lines of its own.
        if (entry.Lines is null)
        {
            return entry;
        }

        var count = entry.Numbers.Length;
        var fits = horizon.Seasons is null ? count > 0 : count == Math.Max(1, horizon.DeclaredSeasons.Count);
        if (!fits)
        {
            Faults.NotOneValuePerSeason(entry.Place, what(), count, horizon.DeclaredSeasons);
            return null;
        }

        return new(entry.Place, horizon.InHeldSeasons(entry.Numbers), horizon.InHeldSeasons(entry.Lines));
    }

    private Table ReadFromFile(Node node, TableShape shape, string path)
    {
        if (TableSource.From(node, path, values) is not { } source)
        {
            return new(node.Place);
        }

        var reading = ChooseReading(source, shape, path);
        Faults.AddAll(reading.Faults);
        foreach (var own in reading.MisreadTypes.Where(column => column.Type == Type.All[Type.Position].Name))
        {
            Faults.ColumnOfOtherTypeRead(source, path, own);
        }

        // A lane that is left out of the costs gets an error of its own.
        if (path != "cost")
        {
            WarnOfBlanks(reading, path);
        }

        return reading.For(Type.Position);
    }

    private TableContents ChooseReading(TableSource source, TableShape shape, string path)
    {
        var constant = shape with { Timing = Timing.Constant };
        if (shape.IsUsuallyConstant && Periods == 0)
        {
            return Try(source, constant, path);
        }

        if (!shape.IsUsuallyConstant || source["period"] is not null)
        {
            return Try(source, shape, path);
        }

        var asConstant = Try(source, constant, path);
        if (asConstant.Faults.Errors == 0)
        {
            return asConstant;
        }

        var byPeriod = Try(source, shape, path);
        return byPeriod.HasPeriods ? byPeriod : asConstant;
    }

    private TableContents Try(TableSource source, TableShape shape, string path)
    {
        var held = horizon.SeasonNames;
        var context = values.Context with { Seasons = held, OtherSeasons = [.. horizon.DeclaredSeasons.Except(held)], Types = Type.All };
        var lastPeriod = shape.IsArrivals ? (int)ScenarioFormat.ArrivalPeriod.Number.Max : Periods;
        var wanted = new WantedTable(source, shape, path, NamesOf(shape.Axis), lastPeriod)
        {
            Context = context,
            Scope = Type.ScopeOf(path, shape),
            IsNoLane = IsNoLane,
        };

        // Types may have different groups, and then cannot share the reading of a table by group.
        var tableFiles = shape.Axis == Axis.Group ? new TableFiles(files) : Type.TableFiles;
        return tableFiles.Read(wanted);
    }

    private void WarnOfBlanks(TableContents file, string path)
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
