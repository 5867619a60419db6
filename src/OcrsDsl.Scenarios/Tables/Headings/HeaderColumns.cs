namespace OcrsDsl.Scenarios;

/// <summary>Finds the one column of a header that has some heading. Several are a fault.</summary>
internal static class HeaderColumns
{
    /// <summary>The column whose heading the scenario names or, where it names none, is among the usual ones.</summary>
    public static int? FindColumn(this Row header, Scalar? named, HeadingSet usual) =>
        named is null ? header.FindColumn(usual) : header.FindNamedColumn(named);

    public static int? FindColumn(this Row header, HeadingSet usual)
    {
        var preferred = ColumnsWhere(header, usual.Prefers);
        if (preferred.Count == 1)
        {
            return preferred[0];
        }

        return AtMostOne(header, ColumnsWhere(header, usual.Matches));
    }

    /// <summary>The column headed as written or, failing that, with other spacing, punctuation or unit.</summary>
    public static int? FindNamedColumn(this Row header, Scalar named)
    {
        var asWritten = ColumnsWhere(header, heading => string.Equals(heading, named.Text, StringComparison.OrdinalIgnoreCase));
        if (asWritten.Count > 0)
        {
            return AtMostOne(header, asWritten);
        }

        var plainName = Headings.Plain(named.Text);
        return AtMostOne(header, ColumnsWhere(header, heading => Headings.Plain(heading) == plainName));
    }

    /// <summary>The column that an option names, which must be there; null where the option is not given.</summary>
    public static int? ColumnNamedBy(this Row header, string option, TableSource source) =>
        source[option] is { } named ? header.RequireColumn(named, source) : null;

    public static int RequireColumn(this Row header, Scalar named, TableSource source) =>
        header.FindNamedColumn(named) ?? throw ColumnFaults.NoSuchColumn(named, header, source);

    private static List<int> ColumnsWhere(Row header, Func<string, bool> fits) =>
        [.. header.Filled.Where(column => fits(header[column].Text))];

    private static int? AtMostOne(Row header, List<int> columns) =>
        columns.Count switch
        {
            0 => null,
            1 => columns[0],
            _ => throw ColumnFaults.ColumnsMeanTheSame(header, columns),
        };
}
