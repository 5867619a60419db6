using System.Globalization;

namespace OcrsDsl.Scenarios;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value == 0 ? "0" : value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static string Exact(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number for people: grouped thousands and a fixed count of decimals.</summary>
    public static string Rounded(double value, int decimals)
    {
        // A small negative number would otherwise show as -0.
        var shown = Math.Round(value, decimals) == 0 ? 0 : value;
        return shown.ToString("N" + Exact(decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>Reads a finite decimal number, with an optional exponent and underscores between digits.</summary>
    public static double? Parse(string text)
    {
        if (HasStrayUnderscore(text))
        {
            return null;
        }

        var isNumber = double.TryParse(text.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || double.IsNaN(value) || double.IsInfinity(value))
        {
            return null;
        }

        // Adding zero turns -0 into 0.
        return value + 0.0;
    }

    public static bool IsDigits(string text)
    {
        foreach (var c in text)
        {
            if (!IsDigit(c))
            {
                return false;
            }
        }

        return text.Length > 0;
    }

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool HasStrayUnderscore(string text)
    {
        for (var at = text.IndexOf('_'); at >= 0; at = text.IndexOf('_', at + 1))
        {
            var isBetweenDigits = at > 0 && at < text.Length - 1 && IsDigit(text[at - 1]) && IsDigit(text[at + 1]);
            if (!isBetweenDigits)
            {
                return true;
            }
        }

        return false;
    }
}
