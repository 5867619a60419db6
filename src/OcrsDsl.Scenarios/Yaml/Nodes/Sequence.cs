namespace OcrsDsl.Scenarios;

internal sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place)
{
    public override string Description => "a list";
}
