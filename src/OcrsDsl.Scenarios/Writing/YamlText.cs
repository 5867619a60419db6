using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Names and numbers as YAML that any parser reads back as the same.</summary>
internal static class YamlText
{
    private static readonly string[] Keywords = ["Y", "N", "YES", "NO", "ON", "OFF", "TRUE", "FALSE", "NULL"];

    public static string Name(string text)
    {
        if (IsSafeWithoutQuotes(text))
        {
            return text;
        }

        var escaped = string.Concat(text.Select(Escaped));
        return $"\"{escaped}\"";
    }

    public static string Number(double value)
    {
        // YAML 1.1 parsers take an exponent for a number only after a decimal point.
        var text = Numbers.Exact(value);
        var lacksPoint = text.Contains("e") && !text.Contains(".");
        return lacksPoint ? text.Replace("e", ".0e") : text;
    }

    public static string List(IEnumerable<string> items) => "[" + string.Join(", ", items) + "]";

    private static bool IsSafeWithoutQuotes(string text) =>
        text.Length > 0
        && char.IsLetter(text[0])
        && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or ' ')
        && !Keywords.Contains(text.ToUpperInvariant());

    private static string Escaped(char c)
    {
        if (c is '"' or '\\')
        {
            return @"\" + c;
        }

        // Besides the control characters: line separators, the byte order mark, and the mark of damaged text.
        var isUnprintable = char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFD';
        return isUnprintable ? Invariant($"\\u{(int)c:X4}") : c.ToString();
    }
}
