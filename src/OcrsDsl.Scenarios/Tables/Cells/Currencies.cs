using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>The currencies of the trade, by ISO code or by sign. A sign such as $ stands for several.</summary>
internal static class Currencies
{
    private static readonly Dictionary<string, string> CodesBySign = new()
    {
        ["$"] = "USD SGD HKD AUD CAD NZD TWD MXN BRL CLP COP ARS",
        ["€"] = "EUR",
        ["£"] = "GBP EGP",
        ["¥"] = "JPY CNY",
        ["₩"] = "KRW",
        ["₹"] = "INR",
    };

    private static readonly Dictionary<string, string> Nicknames = new()
    {
        ["US$"] = "USD",
        ["S$"] = "SGD",
        ["HK$"] = "HKD",
        ["A$"] = "AUD",
        ["C$"] = "CAD",
        ["NT$"] = "TWD",
        ["R$"] = "BRL",
        ["RMB"] = "CNY",
        ["EURO"] = "EUR",
        ["EUROS"] = "EUR",
        ["DOLLAR"] = "$",
        ["DOLLARS"] = "$",
    };

    private static readonly HashSet<string> Codes =
    [
        .. CodesBySign.Values.SelectMany(codes => codes.Split(' ')),
        .. "AED BDT CHF CZK DKK HUF IDR ILS KES LKR MAD MYR NGN NOK PHP PKR PLN QAR RON RUB SAR SEK THB TRY VND ZAR".Split(' '),
    ];

    private static readonly Regex Mention = new(@"[A-Za-z]+\$?|[$€£¥₩₹]");

    // In a number format, a currency stands in quotes or after "[$"; a bare [$-409] only names a language.
    private static readonly Regex FormatText = new(@"\[\$(?<text>[^\]-]*)|""(?<text>[^""]*)""|(?<text>[€£¥₩₹])");

    public static char[] Signs { get; } = [.. CodesBySign.Keys.Select(sign => sign[0])];

    /// <summary>The code or sign that a word stands for, or null if it is no currency.</summary>
    public static string? Named(string word)
    {
        var upper = word.ToUpperInvariant();
        if (Nicknames.TryGetValue(upper, out var code))
        {
            return code;
        }

        return Codes.Contains(upper) || CodesBySign.ContainsKey(upper) ? upper : null;
    }

    /// <summary>The first currency that a heading such as "Rate (EUR)" mentions.</summary>
    public static string? MentionedIn(string text) =>
        Mention.Matches(text).Cast<Match>().Select(match => Named(match.Value)).FirstOrDefault(currency => currency is not null);

    public static string? InNumberFormat(string format) =>
        MentionedIn(string.Join(" ", FormatText.Matches(format).Cast<Match>().Select(match => match.Groups["text"].Value)));

    public static bool IsSign(string currency) => CodesBySign.ContainsKey(currency);

    public static bool MayBeSame(string one, string other) => one == other || StandsFor(one, other) || StandsFor(other, one);

    private static bool StandsFor(string sign, string code) => CodesBySign.TryGetValue(sign, out var codes) && codes.Contains(code);
}
