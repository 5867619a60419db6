using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>How one column of a sheet looks.</summary>
/// <param name="Letters">Its name in references, such as AB.</param>
/// <param name="Width">In characters.</param>
/// <param name="FractionStyle">The style of its numbers that are not counts.</param>
internal sealed record SheetColumn(string Letters, int Width, CellStyle FractionStyle)
{
    // In characters. The narrowest column still shows a date, and a heading leaves room for its filter's button.
    private const int Narrowest = 12;
    private const int Widest = 90;
    private const int Padding = 4;

    private const int Alphabet = 26;

    private static readonly string[] Shares = ["gap", "max_gap", "service_level"];

    public static SheetColumn Of(Table table, int column)
    {
        var heading = table.Columns[column];
        var cells = table.Rows.Select(row => row[column]);
        var largest = cells.Max(cell => Table.NumberIn(cell) is { } number ? Math.Abs(number) : (double?)null) ?? 0;
        var longest = cells.OfType<string>().Append(heading).Append(Numbers.Rounded(-largest, 2)).Max(text => text.Length);
        return new(LettersOf(column), Math.Clamp(longest + Padding, Narrowest, Widest), StyleOf(heading, largest));
    }

    private static CellStyle StyleOf(string heading, double largest)
    {
        if (Shares.Contains(heading) || heading.StartsWith("loss", StringComparison.Ordinal))
        {
            return CellStyle.Share;
        }

        // Money that is kept in millions would show as 0.00.
        return largest < 1 ? CellStyle.SmallNumber : CellStyle.Number;
    }

    private static string LettersOf(int column) =>
        (column < Alphabet ? "" : LettersOf((column / Alphabet) - 1)) + (char)('A' + (column % Alphabet));
}
