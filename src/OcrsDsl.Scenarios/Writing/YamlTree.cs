namespace OcrsDsl.Scenarios;

/// <summary>A value to write as YAML: text, a mapping of keyed children, or a list of children with no keys.</summary>
/// <param name="Key">Its key, or null in a list.</param>
/// <param name="Text">The value as YAML, or null if it has children.</param>
/// <param name="Children">What it holds.</param>
/// <param name="Origin">Where the value came from, written as a comment.</param>
internal sealed record YamlTree(string? Key, string? Text, IReadOnlyList<YamlTree> Children, string? Origin = null)
{
    private const int LineWidth = 140;

    public static YamlTree Leaf(string? key, string text, string? origin = null) => new(key, text, [], origin);

    public static YamlTree Branch(string? key, IEnumerable<YamlTree?> children) => new(key, null, [.. children.OfType<YamlTree>()]);

    /// <summary>This, or null if it holds nothing.</summary>
    public YamlTree? IfAny => Children.Count > 0 ? this : null;

    /// <summary>Writes the children as a document.</summary>
    public void Write(TextWriter output)
    {
        foreach (var child in Children)
        {
            child.Write(output, "");
        }
    }

    private void Write(TextWriter output, string indent)
    {
        var head = indent + (Key is null ? "-" : YamlText.Name(Key) + ":");
        var flow = Text
            ?? (
                Children.Count == 0 || (indent != "" && Children.All(child => child is { Children.Count: 0, Origin: null })) ? Flow() : null
            );
        if (flow is not null && (Text is not null || head.Length + flow.Length < LineWidth || Children.Count == 0))
        {
            output.Write($"{head} {flow}{(Origin is null ? "" : "  # " + Origin)}\n");
            return;
        }

        output.Write(head + "\n");
        foreach (var child in Children)
        {
            child.Write(output, indent + "  ");
        }
    }

    private string Flow() =>
        Text
        ?? (
            Children.Count == 0 ? "{}"
            : Children[0].Key is null ? YamlText.List(Children.Select(child => child.Flow()))
            : $"{{ {string.Join(", ", Children.Select(child => $"{YamlText.Name(child.Key!)}: {child.Flow()}"))} }}"
        );
}
