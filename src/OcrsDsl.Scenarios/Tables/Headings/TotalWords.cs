using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>The words with which spreadsheets mark a total, in their main languages.</summary>
internal static class TotalWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Total =
        @"(?:(?:grand|sub|sous)[ -]?)?total[se]?(?: g[eé]n[eé]ral| geral| complessivo)?|(?:gesamt|teil)?(?:ergebnis|summe)|sum|gesamt"
        + "|(?:eind|sub)?totaal|合計|合计|总计|總計|総計|汇总|集計|小计|小計|합계|총합계|요약";

    private static readonly Regex Alone = new($@"^\W*(?:{Total})\W*(?:[(\[].*)?$", AnyCase);
    private static readonly Regex WithSubject = new(
        $"^(?:(?<of>.+?)[ :-]+(?:{Total}):?|(?:{Total})(?: for| of)?[ :-]+(?<of>.+))$",
        AnyCase
    );
    private static readonly Regex OverTime = new(
        @"(?<!\p{L})(?:[ymq]td|(?:year|month)[ -]to[ -]date|average|avg|mean|median)(?!\p{L})",
        AnyCase
    );

    public static bool IsTotal(string text) => text.Length <= Limits.NameLength && Alone.IsMatch(text);

    /// <summary>What a subtotal such as "SHA Total" is of, or null if the text is none.</summary>
    public static string? Subject(string text)
    {
        var match = text.Length <= Limits.NameLength ? WithSubject.Match(text) : Match.Empty;
        return match.Success ? match.Groups["of"].Value : null;
    }

    public static bool AreIn(string text) => IsTotal(text) || Subject(text) is not null;

    /// <summary>Whether a label stands for several periods together, as YTD and Average do.</summary>
    public static bool SummariseTime(string label) => OverTime.IsMatch(label);
}
