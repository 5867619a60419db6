using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>Writes a table as CSV, at full precision.</summary>
internal static class CsvFile
{
    public static OutputFile Of(Table table) => OutputFile.Text(table.Name + ".csv", output => Write(table, output));

    private static void Write(Table table, TextWriter output)
    {
        foreach (var row in table.Rows.Prepend(table.Columns))
        {
            output.Write(string.Join(",", row.Select(Field)) + "\n");
        }
    }

    private static string Field(object? cell)
    {
        if (cell is string text)
        {
            return Quoted(NeverFormula(text));
        }

        return Table.NumberIn(cell) is { } number ? Numbers.Exact(number) : "";
    }

    // A spreadsheet would run text that starts like a formula. The scenario reader takes the apostrophe off again.
    private static string NeverFormula(string text)
    {
        var startsLikeFormula = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        return startsLikeFormula && Numbers.Parse(text) is null ? "'" + text : text;
    }

    private static string Quoted(string text)
    {
        if (!text.AsSpan().ContainsAny(",\"\n\r"))
        {
            return text;
        }

        var doubled = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{doubled}\"";
    }
}
