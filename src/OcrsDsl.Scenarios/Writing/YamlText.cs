using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>Names and numbers as YAML that any parser reads back as the same.</summary>
internal static class YamlText
{
    private static readonly string[] Keywords = ["Y", "N", "YES", "NO", "ON", "OFF", "TRUE", "FALSE", "NULL"];

    public static string Name(string text)
    {
        if (
            text.Length > 0
            && char.IsLetter(text[0])
            && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or ' ')
            && !Keywords.Contains(text.ToUpperInvariant())
        )
        {
            return text;
        }

        var quoted = new StringBuilder("\"");
        foreach (var c in text)
        {
            quoted.Append(
                c is '"' or '\\' ? "\\" + c
                : char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFD' ? Invariant($"\\u{(int)c:X4}")
                : c.ToString()
            );
        }

        return quoted.Append('"').ToString();
    }

    // YAML 1.1 parsers take an exponent for a number only after a decimal point.
    public static string Number(double value) =>
        Numbers.Exact(value) is var text && text.Contains("e") && !text.Contains(".") ? text.Replace("e", ".0e") : text;

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
