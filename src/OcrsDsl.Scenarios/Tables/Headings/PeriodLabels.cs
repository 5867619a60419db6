using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>The ways people label a period, above a column or in a cell.</summary>
internal static class PeriodLabels
{
    // Nine digits always fit in an int.
    private const int MostDigits = 9;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Numbered = new(@"^(?:period|week|month|day|wk|w|p|t)?[ _]?([0-9]{1,9})(?:[.,]0+)?$", AnyCase);
    private static readonly Regex Summary = new(@"\b(?:totals?|sum|average|avg|mean|median|std|stdev|stddev|min|max)\b", AnyCase);

    /// <summary>The number in a label such as 3, W3 or Week 3.</summary>
    public static int? NumberOf(string label)
    {
        // A long table has a label on every row, and most need no pattern.
        if (label.Length <= MostDigits && Numbers.IsDigits(label))
        {
            return (int?)Numbers.Parse(label);
        }

        var match = Numbered.Match(label);
        return match.Success ? (int?)Numbers.Parse(match.Groups[1].Value) : null;
    }

    /// <summary>Whether a heading may label a past period, as 2024-W03 and March do but Total 2024 does not.</summary>
    public static bool MayBePast(string label)
    {
        var isDated = label.Any(Numbers.IsDigit) && !Summary.IsMatch(label.Replace('_', ' '));
        return isDated || DateWords.Month(Headings.Plain(label)) is not null;
    }

    /// <summary>What the labels of a run of past periods share: their words, other than months.</summary>
    public static string Stem(string label)
    {
        var words = Regex.Split(label, @"\P{L}+").Select(Headings.Plain);
        return string.Concat(words.Where(word => DateWords.Month(word) is null));
    }
}
