namespace OcrsDsl.Scenarios;

/// <summary>A mapping checked against its shape, whose values are read by key.</summary>
internal sealed class Section
{
    private readonly Mapping? mapping;
    private readonly RecordShape shape;
    private readonly Values values;

    /// <param name="node">The mapping, or null where the section is left out.</param>
    /// <param name="shape">The keys it may have.</param>
    /// <param name="path">The dotted path that names it in messages.</param>
    /// <param name="values">The reading it belongs to.</param>
    /// <param name="unknown">The fault for a key that does not belong, if not the usual one.</param>
    /// <param name="missing">The fault for a key that is left out, if not the usual one.</param>
    public Section(Node? node, RecordShape shape, string path, Values values, FaultKind? unknown = null, FaultKind? missing = null)
    {
        (this.shape, this.values, Path) = (shape, values, path);
        mapping = node as Mapping;
        if (node is null)
        {
            return;
        }

        var names = shape.Keys.Select(key => key.Name).ToList();
        if (mapping is null)
        {
            var advice = shape.Keys.Any(key => key.Required) ? "" : " Write {} for none.";
            var needed = names.Count == 0 ? "takes no keys" : $"needs a mapping with keys from [{Wording.List(names)}]";
            values.Faults.Add(
                missing ?? FaultKind.WrongShape,
                node.Place,
                $"{Title} {needed}, but is {node.Description}.{advice}{values.Misplaced(path.Split('.').Last(), path)}"
            );
            return;
        }

        var strangers = mapping.Pairs.Where(pair => shape.Find(pair.Key.Text) is null).ToList();
        foreach (var pair in strangers)
        {
            values.Faults.Add(unknown ?? FaultKind.UnknownKey, pair.Key.Place, () =>
                $"Unknown key {pair.Key.Description}{(path == "" ? "" : " in " + Title)}. {values.Advice(pair, names, path)}"
            );
        }

        // A misspelt key has its fault already.
        foreach (var key in shape.Keys.Where(key => key.Required && mapping[key.Name] is null))
        {
            if (Wording.Nearest(key.Name, strangers.Select(pair => pair.Key.Text)) is null)
            {
                values.Faults.Add(missing ?? FaultKind.MissingKey, mapping.Place, $"{Title} lacks '{key.Name}'. Add it: {key.Description}");
            }
        }
    }

    public string Path { get; }

    private string Title => Path == "" ? "The file" : Wording.Quote(Path);

    public Node? this[string key] => mapping?[key];

    public Shape ShapeOf(string key) => shape.Find(key)!.Shape;

    public string PathOf(string key) => Path == "" ? key : Path + "." + key;

    public Section Child(string key, FaultKind? unknown = null, FaultKind? missing = null) =>
        new(this[key], (RecordShape)ShapeOf(key), PathOf(key), values, unknown, missing);

    public double? Number(string key) => this[key] is { } node ? values.Number(node, (NumberShape)ShapeOf(key), PathOf(key)) : null;

    public int? Whole(string key) => (int?)Number(key);

    public Scalar? Text(string key) => this[key] is { } node ? values.Text(node, PathOf(key)) : null;

    public string? Choice(string key) => this[key] is { } node ? values.Choice(node, (ChoiceShape)ShapeOf(key), PathOf(key)) : null;

    public IReadOnlyList<Node> List(string key) => values.As<Sequence>(this[key], "a list", PathOf(key))?.Items ?? [];

    public IReadOnlyList<Pair> Named(string key) => values.As<Mapping>(this[key], "a mapping of names", PathOf(key))?.Pairs ?? [];

    /// <summary>The items of a list of mappings.</summary>
    public IEnumerable<Section> Items(string key) =>
        List(key).Select(item => new Section(item, (RecordShape)((ListShape)ShapeOf(key)).Item, PathOf(key), values));
}
