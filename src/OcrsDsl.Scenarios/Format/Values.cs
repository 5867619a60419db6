namespace OcrsDsl.Scenarios;

/// <summary>Reads single values from nodes, and explains those that are not what the format asks for.</summary>
internal sealed class Values(RecordShape format, FaultList faults)
{
    public FaultList Faults => faults;

    public T? As<T>(Node? node, string needed, string path)
        where T : Node
    {
        if (node is not (null or T))
        {
            faults.Add(FaultKind.WrongShape, node.Place, $"{Wording.Quote(path)} needs {needed}, but is {node.Description}.");
        }

        return node as T;
    }

    public Scalar? Text(Node node, string path)
    {
        if (node is Scalar { IsBlank: false } text)
        {
            return text;
        }

        faults.Add(FaultKind.WrongShape, node.Place, $"{Wording.Quote(path)} needs text, but is {node.Description}.");
        return null;
    }

    public string? Choice(Node node, ChoiceShape shape, string path)
    {
        if (node is Scalar choice && shape.Options.Contains(choice.Text))
        {
            return choice.Text;
        }

        faults.Add(
            FaultKind.WrongShape,
            node.Place,
            $"{Wording.Quote(path)} is {node.Description}, but must be one of: {Wording.List(shape.Options)}."
        );
        return null;
    }

    public double? Number(Node node, NumberShape shape, string path)
    {
        var text = (node as Scalar)?.Text ?? "";
        if (Numbers.Parse(text) is { } number)
        {
            return shape.Admits(number, Wording.Quote(path), node.Place, faults) ? number : null;
        }

        var advice =
            node is Scalar { IsBlank: true } ? " A blank is never read as 0."
            : Numbers.Parse(text.Replace(",", "")) is not null ? " Write decimals with a point, and thousands with no comma."
            : text.EndsWith("%", StringComparison.Ordinal) ? " Write a share as a fraction, such as 0.6."
            : "";
        faults.Add(FaultKind.NotANumber, node.Place, $"{Wording.Quote(path)} needs a finite number, but is {node.Description}.{advice}");
        return null;
    }

    /// <summary>What to do about a key that does not belong.</summary>
    public string Advice(Pair stranger, IReadOnlyCollection<string> known, string path)
    {
        var key = stranger.Key.Text;
        if (stranger.Value is Scalar { IsBlank: true } && Numbers.Parse(key) is not null)
        {
            return "A comma inside a number is the likely cause: write decimals with a point, and thousands with no comma.";
        }

        if (stranger.Value is Scalar { IsBlank: true } && key.Contains(":"))
        {
            return "Put a space after the colon.";
        }

        return Misplaced(key, path) is { Length: > 0 } home && Wording.Nearest(key, known) is null
            ? home.TrimStart()
            : Wording.Suggest(key, known);
    }

    /// <summary>Where a key of the format belongs, or nothing if it is not one or stands there already.</summary>
    public string Misplaced(string key, string path) =>
        format.Homes(key).ToList() is [var home, ..] homes && !homes.Any(other => (other + "." + key).TrimStart('.') == path)
            ? $" '{key}' belongs {(home == "" ? "at the top level" : $"under '{home}'")}: check its indentation."
            : "";
}
