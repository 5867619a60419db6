namespace OcrsDsl;

/// <summary>Which variable or row something is. Its name is spelt out only when asked for.</summary>
internal readonly record struct Label(Family Family, int Key)
{
    public object[] Indices => Family.IndicesOf(Key);

    /// <summary>Its period, or 0 if it has none.</summary>
    public int Period => Family.PeriodOf(Key);

    /// <summary>What identifies it in another model of the same ports, lanes, types and periods.</summary>
    public (string Name, int Key) Identity => (Family.NameInModel, Key);

    /// <summary>The indices other than periods: what the label is about, whenever that is.</summary>
    public string Subject => string.Join(",", Indices.Where(index => index is not OcrsDsl.Period));

    public Label Suffixed(string suffix) => new(Family.Suffixed(suffix), Key);

    /// <summary>The name in the text format, such as <c>rented[NB>LA,3]</c>.</summary>
    public override string ToString() => Spelt(Family.Name, Indices);

    public static string Spelt(string name, object[] indices)
    {
        if (indices.Length == 0)
        {
            return name;
        }

        var subscripts = string.Join(",", indices.Select(NameOf));
        return $"{name}[{subscripts}]";
    }

    private static string NameOf(object index)
    {
        if (index is Lane lane)
        {
            return $"{QuotedIfNeeded(lane.Origin.Code)}>{QuotedIfNeeded(lane.Destination.Code)}";
        }

        return QuotedIfNeeded(index.ToString()!);
    }

    private static string QuotedIfNeeded(string name)
    {
        if (name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.'))
        {
            return name;
        }

        var escaped = name.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
