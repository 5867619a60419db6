namespace OcrsDsl.Reports;

/// <summary>Figures that are ready to read, for a terminal or a page.</summary>
internal sealed record TextTable(IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows)
{
    public static TextTable Of<T>(IEnumerable<T> items, params TextColumn<T>[] columns)
    {
        string[] RowOf(T item) => [.. columns.Select(column => column.Text(item))];
        return new([.. columns.Select(column => column.Heading)], [.. items.Select(RowOf)]);
    }
}

/// <summary>A heading, and what each item shows under it.</summary>
internal sealed record TextColumn<T>(string Heading, Func<T, string> Text);
