namespace OcrsDsl.Scenarios;

/// <summary>A row that may be a table's header, with the sampled rows around it.</summary>
internal sealed record HeaderCandidate(Row? Above, Row Header, List<Row> Below)
{
    public static HeaderCandidate At(int index, IReadOnlyList<Row> sample)
    {
        var above = index > 0 ? sample[index - 1] : null;
        return new HeaderCandidate(above, sample[index], [.. sample.Skip(index + 1)]);
    }

    public string Heading(int column) => Header[column].Text;

    public bool HoldsNumbers(int column) => Below.Exists(row => row[column].IsNumber);

    /// <summary>Whether a column holds numbers of its own, rather than the totals of other columns.</summary>
    public bool HoldsValues(int column) => !TotalWords.IsTotal(Heading(column)) && Below.Exists(row => row[column].IsQuantity);
}
