using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Finds what separates the cells of a text table, from its first lines.</summary>
internal static class TextSeparator
{
    // Enough lines for the data to outweigh any titles above it.
    private const int SampleLines = 60;

    // The start of a line shows its separator as well as all of it does.
    private const int SampleWidth = 4_000;

    // A line with this many commas has three cells, so the commas are more than one decimal mark.
    private const int FewestSeparatingCommas = 2;

    // Excel's way to name the separator on the first line.
    private const string Declaration = "sep=";

    private const string TabAfterCell = @"[^,;\s] *\t";

    // Decimal commas can be on as many lines as the separator, so a comma wins only when nothing else is on most lines.
    private static readonly char[] ByPreference = ['\t', ';', '|', ','];

    public static List<string> Sample(TextLines text)
    {
        // Blank lines past the limit on rows are refused, and need not be searched.
        var lines = text.Starts(SampleWidth).Take(Limits.TableValues);
        return [.. lines.Where(line => line.Trim().Length > 0).Take(SampleLines)];
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> names.</summary>
    public static char? Declared(List<string> sample)
    {
        if (sample.Count == 0)
        {
            return null;
        }

        var first = sample[0].Trim('"', ' ');
        var declares = first.Length > Declaration.Length && first.StartsWith(Declaration, StringComparison.OrdinalIgnoreCase);
        return declares ? first[Declaration.Length] : null;
    }

    public static char Detect(List<string> sample)
    {
        var lines = sample.ConvertAll(WithoutQuotedText);

        // Tabs may only line up the cells after their commas.
        var tabsSeparate = lines.Exists(line => Regex.IsMatch(line, TabAfterCell));
        if (!tabsSeparate)
        {
            lines = lines.ConvertAll(line => line.Replace("\t", ""));
        }

        var mostLines = ByPreference.Max(separator => LinesWith(separator, lines).Count);
        if (mostLines == 0)
        {
            return ',';
        }

        return ByPreference.First(separator => IsOnMostLines(separator, lines, mostLines) && !IsInNotes(separator, lines));
    }

    private static string WithoutQuotedText(string line)
    {
        var outsideQuotes = line.Split('"').Where((_, i) => i % 2 == 0);
        return string.Concat(outsideQuotes).Trim();
    }

    private static List<string> LinesWith(char separator, List<string> lines) => lines.FindAll(line => line.IndexOf(separator) >= 0);

    // Titles and notes may hold another mark and lack the separator, so two thirds of the commonest mark's lines will do.
    private static bool IsOnMostLines(char separator, List<string> lines, int mostLines) =>
        LinesWith(separator, lines).Count * 3 >= mostLines * 2;

    // A semicolon in each of a column's notes is on most lines too, but never on one that lacks the commas.
    private static bool IsInNotes(char separator, List<string> lines)
    {
        var marked = LinesWith(separator, lines);
        var isRarerThanCommas = marked.Count < LinesWith(',', lines).Count;
        return isRarerThanCommas && marked.TrueForAll(line => line.Count(c => c == ',') >= FewestSeparatingCommas);
    }
}
