namespace OcrsDsl.Scenarios;

/// <summary>A value to write as YAML: text, a mapping of keyed children, or a list of children with no keys.</summary>
/// <param name="Key">Its key, or null in a list.</param>
/// <param name="Text">The value as YAML, or null if it has children.</param>
/// <param name="Children">What it holds.</param>
/// <param name="Origin">Where the value came from, written as a comment.</param>
internal sealed record YamlTree(string? Key, string? Text, IReadOnlyList<YamlTree> Children, string? Origin = null)
{
    // A mapping or list that would reach this column is written with a line for each child.
    private const int LineWidth = 140;

    public static YamlTree Leaf(string? key, string text, string? origin = null) => new(key, text, [], origin);

    /// <summary>A mapping or list of the children that are not null.</summary>
    public static YamlTree Branch(string? key, IEnumerable<YamlTree?> children) => new(key, null, [.. children.OfType<YamlTree>()]);

    /// <summary>This, or null if it holds nothing.</summary>
    public YamlTree? IfAny => Children.Count > 0 ? this : null;

    /// <summary>Writes the children as a document.</summary>
    public void Write(TextWriter output) => WriteChildren(output, "");

    private void WriteChildren(TextWriter output, string indent)
    {
        foreach (var child in Children)
        {
            child.WriteEntry(output, indent);
        }
    }

    private void WriteEntry(TextWriter output, string indent)
    {
        var marker = Key is null ? "-" : YamlText.Name(Key) + ":";
        var head = indent + marker;
        if (ValueBeside(head, isTopLevel: indent == "") is { } value)
        {
            var comment = Origin is null ? "" : "  # " + Origin;
            output.Write($"{head} {value}{comment}\n");
            return;
        }

        output.Write(head + "\n");
        WriteChildren(output, indent + "  ");
    }

    // The value if it goes on the line of its key, or null if its children need lines of their own.
    private string? ValueBeside(string head, bool isTopLevel)
    {
        if (Children.Count == 0)
        {
            return OnOneLine();
        }

        var isFlatWithoutComments = Children.All(child => child is { Children.Count: 0, Origin: null });
        if (isTopLevel || !isFlatWithoutComments)
        {
            return null;
        }

        var value = OnOneLine();
        return head.Length + value.Length < LineWidth ? value : null;
    }

    private string OnOneLine()
    {
        if (Children.Count == 0)
        {
            return Text ?? "{}";
        }

        var isList = Children[0].Key is null;
        if (isList)
        {
            return YamlText.List(Children.Select(child => child.OnOneLine()));
        }

        var pairs = Children.Select(child => $"{YamlText.Name(child.Key!)}: {child.OnOneLine()}");
        return "{ " + string.Join(", ", pairs) + " }";
    }
}
