namespace OcrsDsl;

/// <summary>Which variable or row something is. Its name is spelt out only when asked for.</summary>
internal readonly record struct Label(Family Family, int Key)
{
    public object[] Indices => Family.IndicesOf(Key);

    /// <summary>Its period, or 0 if it has none.</summary>
    public int Period => Family.PeriodOf(Key);

    /// <summary>What identifies it in another model of the same ports, lanes and periods.</summary>
    public (string Name, int Key) Identity => (Family.Name, Key);

    /// <summary>The indices other than periods: what the label is about, whenever that is.</summary>
    public string Subject => string.Join(",", Indices.Where(index => index is not OcrsDsl.Period));

    public Label Suffixed(string suffix) => new(Family.Suffixed(suffix), Key);

    /// <summary>The name in the text format, such as <c>rented[NB>LA,3]</c>.</summary>
    public override string ToString() =>
        Indices is { Length: > 0 } indices
            ? $"{Family.Name}[{string.Join(",", indices.Select(index => index is Lane lane ? $"{Quoted(lane.Origin.Code)}>{Quoted(lane.Destination.Code)}" : Quoted(index.ToString()!)))}]"
            : Family.Name;

    private static string Quoted(string name) =>
        name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? name
            : $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
