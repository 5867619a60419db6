namespace OcrsDsl.Scenarios;

/// <summary>Gathers the pairs of one mapping as they are parsed, and resolves its <c>&lt;&lt;</c> merges.</summary>
internal sealed class MappingBuilder(Place place, FaultList faults)
{
    public const string MergeKey = "<<";

    private readonly List<Pair> pairs = [];
    private readonly List<Node> mergeSources = [];
    private readonly Dictionary<string, Place> keyPlaces = [];

    public void Add(Node key, Node value)
    {
        if (key is not Scalar { IsBlank: false } name)
        {
            faults.KeyIsNoName(key);
            return;
        }

        if (name.Text == MergeKey)
        {
            mergeSources.AddRange(value is Sequence several ? several.Items : [value]);
            return;
        }

        if (keyPlaces.TryGetValue(name.Text, out var first))
        {
            faults.KeyGivenTwice(name, first);
            return;
        }

        // A blank has no text for a fault to point at, so it takes the place of its key.
        var placed = value is Scalar { IsBlank: true } ? value with { Place = key.Place } : value;
        Keep(new(name, placed));
    }

    public Mapping Build()
    {
        // A key written out wins over a merged one, whether it stands above or below the merge.
        foreach (var source in mergeSources)
        {
            MergeIn(source);
        }

        return new(place, pairs);
    }

    private void MergeIn(Node source)
    {
        if (source is not Mapping mapping)
        {
            faults.MergeOfNoMapping(source);
            return;
        }

        foreach (var pair in mapping.Pairs)
        {
            if (!keyPlaces.ContainsKey(pair.Key.Text))
            {
                Keep(pair);
            }
        }
    }

    private void Keep(Pair pair)
    {
        keyPlaces.Add(pair.Key.Text, pair.Key.Place);
        pairs.Add(pair);
    }
}
