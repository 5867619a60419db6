namespace OcrsDsl;

/// <summary>A coefficient with the text of what it multiplies, which is empty for a constant.</summary>
internal readonly record struct NamedTerm(double Coefficient, string Name)
{
    public static List<NamedTerm> AllOf(Rows rows, int row, Func<int, string> nameOf)
    {
        var terms = new List<NamedTerm>();
        foreach (var (column, coefficient) in rows.EntriesOf(row))
        {
            terms.Add(new NamedTerm(coefficient, nameOf(column)));
        }

        return terms;
    }
}
