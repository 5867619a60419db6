namespace OcrsDsl.Reports;

/// <summary>Figures that are ready to read, for a terminal or a page.</summary>
internal sealed record TextTable(IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows)
{
    /// <summary>Whether its last column holds sentences, which wrap, and not figures.</summary>
    public bool EndsInProse { get; init; }

    public bool HasRows => Rows.Count > 0;

    public static TextTable Of<T>(IEnumerable<T> items, params TextColumn<T>[] columns)
    {
        string[] RowOf(T item) => [.. columns.Select(column => column.Text(item))];
        return new([.. columns.Select(column => column.Heading)], [.. items.Select(RowOf)]);
    }

    public TextTable First(int rows) => this with { Rows = [.. Rows.Take(rows)] };
}

/// <summary>A heading, and what each item shows under it.</summary>
internal sealed record TextColumn<T>(string Heading, Func<T, string> Text);
