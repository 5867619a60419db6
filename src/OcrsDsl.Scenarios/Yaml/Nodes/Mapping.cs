namespace OcrsDsl.Scenarios;

internal sealed record Mapping(Place Place, IReadOnlyList<Pair> Pairs) : Node(Place)
{
    public override string Description => "a mapping";

    public Node? this[string key] => Pairs.FirstOrDefault(pair => pair.Key.Text == key)?.Value;

    public Mapping Without(string key) => this with { Pairs = [.. Pairs.Where(pair => pair.Key.Text != key)] };
}
