namespace OcrsDsl.Scenarios;

/// <summary>The words that dates are written with, in lower case.</summary>
internal static class DateWords
{
    // English, German, Dutch, French, Spanish, Portuguese and Italian.
    private static readonly string[] MonthNames =
    [
        "jan january januar januari janv janvier ene enero janeiro gen gennaio",
        "feb february februar februari févr fév février febrero fev fevereiro febbraio",
        "mar march mär mrz märz mrt maart mars marzo março",
        "apr april avr avril abr abril aprile",
        "may mai mei mayo maio mag maggio",
        "jun june juni juin junio junho giu giugno",
        "jul july juli juil juillet julio julho lug luglio",
        "aug august augustus août ago agosto",
        "sep sept september septembre septiembre set setembro settembre",
        "oct october okt oktober octobre octubre out outubro ott ottobre",
        "nov november novembre noviembre novembro",
        "dec december dez dezember déc décembre dic diciembre dezembro dicembre",
    ];

    private static readonly Dictionary<string, int> Months = MonthNames
        .SelectMany((names, index) => names.Split(' ').Select(name => new KeyValuePair<string, int>(name, index + 1)))
        .ToDictionary(pair => pair.Key, pair => pair.Value);

    private static readonly HashSet<string> Weekdays =
    [
        .. "mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday sat saturday sun sunday".Split(' '),
    ];

    private static readonly HashSet<string> Joiners = [.. "st nd rd th of de m 年 月 日 년 월 일".Split(' ')];

    public static int? Month(string word) => Months.TryGetValue(word, out var month) ? month : null;

    /// <summary>Whether a word adds nothing to the numbers of a date.</summary>
    public static bool IsFiller(string word) => Weekdays.Contains(word) || Joiners.Contains(word);

    public static bool IsWeek(string word) => word is "w" or "wk" or "week" or "cw" or "kw" or "woche" or "semaine" or "semana";

    public static bool IsMonth(string word) => word is "month" or "monat" or "maand" or "mois" or "mes";
}
