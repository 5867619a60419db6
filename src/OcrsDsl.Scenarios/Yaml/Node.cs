namespace OcrsDsl.Scenarios;

/// <summary>How a node meets the one it overrides.</summary>
internal enum Override : byte
{
    Merge,
    Replace,
    Remove,
}

/// <summary>A piece of YAML that knows where it was written.</summary>
internal abstract record Node(Place Place)
{
    public Override Override { get; init; }

    /// <summary>What to call this node in a message.</summary>
    public abstract string Description { get; }
}

/// <summary>Text that is not yet known to be a number or a name: <c>NO</c> and <c>007</c> stay as written.</summary>
internal sealed record Scalar(Place Place, string Text) : Node(Place)
{
    public bool IsBlank => Text.Length == 0;

    public override string Description => IsBlank ? "a blank" : Wording.Quote(Text);
}

internal sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place)
{
    public override string Description => "a list";
}

internal sealed record Mapping(Place Place, IReadOnlyList<Pair> Pairs) : Node(Place)
{
    public override string Description => "a mapping";

    public Node? this[string key] => Pairs.FirstOrDefault(pair => pair.Key.Text == key)?.Value;

    public Mapping Without(string key) => this with { Pairs = [.. Pairs.Where(pair => pair.Key.Text != key)] };
}

internal sealed record Pair(Scalar Key, Node Value);
