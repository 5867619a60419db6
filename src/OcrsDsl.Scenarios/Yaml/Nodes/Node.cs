namespace OcrsDsl.Scenarios;

/// <summary>A piece of YAML that knows where it was written.</summary>
internal abstract record Node(Place Place)
{
    public Override Override { get; init; }

    /// <summary>What to call this node in a message.</summary>
    public abstract string Description { get; }
}
