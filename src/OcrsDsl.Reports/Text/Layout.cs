namespace OcrsDsl.Reports;

/// <summary>Lays text out for a terminal.</summary>
internal static class Layout
{
    // What fits on a screen.
    private const int MostRows = 12;

    private const string BetweenColumns = "   ";

    public static string Paragraphs(params IEnumerable<string> paragraphs) => string.Join("\n\n", paragraphs) + "\n";

    /// <param name="table">The table.</param>
    /// <param name="whereAllAre">The options that give all of its rows.</param>
    /// <param name="mostRows">How many to show.</param>
    public static string FirstRows(TextTable table, string whereAllAre = "--out or --json", int mostRows = MostRows)
    {
        var shown = Aligned(table.First(mostRows));
        var leftOut = table.Rows.Count - mostRows;
        return leftOut > 0 ? $"{shown}\nand {Show.Count(leftOut)} more; {whereAllAre} gives them all." : shown;
    }

    /// <summary>Names stand to the left, and figures to the right.</summary>
    public static string Aligned(TextTable table)
    {
        List<IReadOnlyList<string>> rows = [table.Headings, .. table.Rows];
        var widths = table.Headings.Select((_, column) => rows.Max(row => row[column].Length)).ToList();

        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        var lines = rows.Select(row => string.Join(BetweenColumns, row.Select(Padded)));
        return string.Join("\n", lines);
    }
}
