namespace OcrsDsl.Scenarios;

internal sealed record Mapping(Place Place, IReadOnlyList<Pair> Pairs) : Node(Place)
{
    public override string Description => "a mapping";

    public Node? this[string key] => Pairs.FirstOrDefault(pair => pair.Key.Text == key)?.Value;

    /// <summary>The value under a chain of keys, or null if there is none.</summary>
    public Node? At(IEnumerable<string> keys) => keys.Aggregate<string, Node?>(this, (node, key) => (node as Mapping)?[key]);

    /// <summary>This with another value under a key that it has.</summary>
    public Mapping With(string key, Node value) =>
        this with
        {
            Pairs = [.. Pairs.Select(pair => pair.Key.Text == key ? pair with { Value = value } : pair)],
        };

    public Mapping Without(string key) => this with { Pairs = [.. Pairs.Where(pair => pair.Key.Text != key)] };
}
