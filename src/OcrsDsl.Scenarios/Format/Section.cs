namespace OcrsDsl.Scenarios;

/// <summary>A mapping checked against its shape, whose values are read by key. A value that is left out or has a fault is null.</summary>
internal sealed class Section
{
    private readonly Mapping? mapping;
    private readonly RecordShape shape;
    private readonly Values values;

    /// <summary>Adds a fault for each key that does not belong, and for each required one that is left out.</summary>
    /// <param name="node">The mapping, or null where the section is left out.</param>
    /// <param name="shape">The keys it may have.</param>
    /// <param name="path">The dotted path that names it in messages.</param>
    /// <param name="values">The reading it belongs to.</param>
    /// <param name="kinds">The kinds of those faults, if not the usual ones.</param>
    public Section(Node? node, RecordShape shape, string path, Values values, SectionFaultKinds? kinds = null)
    {
        mapping = node as Mapping;
        this.shape = shape;
        this.values = values;
        Path = path;

        kinds ??= SectionFaultKinds.Usual;
        if (mapping is not null)
        {
            CheckKeys(mapping, kinds);
        }
        else if (node is not null)
        {
            values.Faults.SectionIsNoMapping(kinds, node, path, shape, values.Format);
        }
    }

    public string Path { get; }

    public Node? this[string key] => mapping?[key];

    public Shape ShapeOf(string key) =>
        shape.Find(key)?.Shape ?? throw new InvalidOperationException($"'{PathOf(key)}' is read, but the format does not declare it.");

    public string PathOf(string key) => DottedPath.Join(Path, key);

    public Section Child(string key, SectionFaultKinds? kinds = null) =>
        new(this[key], (RecordShape)ShapeOf(key), PathOf(key), values, kinds);

    public double? Number(string key) => this[key] is { } node ? values.Number(node, (NumberShape)ShapeOf(key), PathOf(key)) : null;

    /// <summary>A whole number, whose shape must have a maximum that fits an int.</summary>
    public int? Whole(string key) => checked((int?)Number(key));

    public StatedPeriod? Period(string key) =>
        this[key] is { } node ? StatedPeriod.Read(node, (PeriodShape)ShapeOf(key), PathOf(key), values) : null;

    public Scalar? Text(string key) => this[key] is { } node ? values.Text(node, PathOf(key)) : null;

    public string? Choice(string key) => this[key] is { } node ? values.Choice(node, (ChoiceShape)ShapeOf(key), PathOf(key)) : null;

    /// <summary>The position of the port or group that a key's value names.</summary>
    public int? PositionIn(NameIndex names, string key) =>
        Text(key) is { } name ? names.Require(name.Text, name.Place, values.Faults) : null;

    public IReadOnlyList<Node> List(string key) => values.As<Sequence>(this[key], "a list", PathOf(key))?.Items ?? [];

    /// <summary>The pairs of a mapping whose keys the user chooses.</summary>
    public IReadOnlyList<Pair> Named(string key) => values.As<Mapping>(this[key], "a mapping of names", PathOf(key))?.Pairs ?? [];

    /// <summary>The items of a list of mappings. Each is checked as it is reached, so that faults come in the order of the file.</summary>
    public IEnumerable<Section> Items(string key)
    {
        var listShape = (ListShape)ShapeOf(key);
        foreach (var item in List(key))
        {
            yield return new Section(item, (RecordShape)listShape.Item, PathOf(key), values);
        }
    }

    /// <summary>Whether a key that does not belong is probably a slip for this one.</summary>
    public bool Misspells(string key)
    {
        var strangeNames = mapping?.Pairs.Select(pair => pair.Key.Text).Where(name => shape.Find(name) is null);
        return Wording.Nearest(key, strangeNames ?? []) is not null;
    }

    private void CheckKeys(Mapping written, SectionFaultKinds kinds)
    {
        var strangers = written.Pairs.Where(pair => shape.Find(pair.Key.Text) is null).ToList();
        foreach (var stranger in strangers)
        {
            values.Faults.UnknownKey(kinds, stranger, Path, shape, values.Format);
        }

        var missingKeys = shape.RequiredKeys.Where(key => written[key.Name] is null);
        foreach (var key in missingKeys)
        {
            // A misspelt key has its fault already.
            if (!Misspells(key.Name))
            {
                values.Faults.MissingKey(kinds, written.Place, Path, key);
            }
        }
    }
}
