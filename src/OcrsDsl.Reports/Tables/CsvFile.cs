using System.Globalization;
using System.Text;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>Writes a table as CSV, at full precision.</summary>
internal static class CsvFile
{
    private const char ByteOrderMark = '\uFEFF';

    public static OutputFile Of(Table table) => OutputFile.Text(table.Name + ".csv", output => Write(table, output));

    private static void Write(Table table, TextWriter output)
    {
        var rows = table.Rows.Prepend(table.Columns);

        // Excel takes a file without the mark to be in a local code page. Other programs are spared it where that makes no difference.
        if (rows.SelectMany(row => row).OfType<string>().Any(text => !Ascii.IsValid(text)))
        {
            output.Write(ByteOrderMark);
        }

        foreach (var row in rows)
        {
            output.Write(string.Join(",", row.Select(Field)) + "\n");
        }
    }

    private static string Field(object? cell) =>
        cell switch
        {
            string text => Quoted(NeverFormula(text)),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            _ => Table.NumberIn(cell) is { } number ? Numbers.Exact(number) : "",
        };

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
