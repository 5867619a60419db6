namespace OcrsDsl.Reports;

/// <summary>A tidy table, for a CSV file and a sheet. A cell is text, a number, a date, or null where there is no value.</summary>
internal sealed record Table(string Name, string[] Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>One row for each item. Users' programs read columns by position, so a new one goes last.</summary>
    public static Table Of<T>(string name, IEnumerable<T> items, params Column<T>[] columns)
    {
        object?[] RowOf(T item) => Array.ConvertAll(columns, column => column.Cell(item));
        return new(name, [.. columns.Select(column => column.Name)], items.Select(RowOf));
    }

    public static double? NumberIn(object? cell) =>
        cell switch
        {
            double number when double.IsFinite(number) => number,
            int number => number,
            _ => null,
        };
}

/// <summary>A column's name, and what each item puts in it.</summary>
internal sealed record Column<T>(string Name, Func<T, object?> Cell);
