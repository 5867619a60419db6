namespace OcrsDsl.Reports;

/// <summary>A tidy table. A cell is text, a number, or null where there is no value.</summary>
internal sealed record Table(string Name, string[] Columns, IEnumerable<object?[]> Rows)
{
    public OutputFile Csv => OutputFile.Text(Name + ".csv", output =>
        {
            foreach (var row in Rows.Prepend(Columns))
            {
                output.Write(string.Join(",", row.Select(Field)) + "\n");
            }
        });

    public static double? NumberIn(object? cell) =>
        cell switch
        {
            double number when double.IsFinite(number) => number,
            int number => number,
            _ => null,
        };

    private static string Field(object? cell)
    {
        if (cell is not string text)
        {
            return NumberIn(cell) is { } number ? Numbers.Exact(number) : "";
        }

        // A spreadsheet would run text that starts like a formula. The scenario reader takes the apostrophe off again.
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && Numbers.Parse(text) is null)
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(",\"\n\r") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
