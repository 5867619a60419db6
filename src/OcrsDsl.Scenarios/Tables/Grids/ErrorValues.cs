using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>What spreadsheets show for a formula that failed, in any of their languages.</summary>
internal static class ErrorValues
{
    // Most end in a mark, as #REF! and #¿NOMBRE? do, or have a stroke, as #N/A does. A row may also be commented out with #.
    private static readonly Regex Pattern = new(
        @"^(?:#[¡¿]?[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}/0_. ]*[!?]|#\p{Lu}{1,3}/\p{Lu}|#\p{Lu}+(?:_\p{Lu}+)+|#(?:NV|YOK|HIÁNYZIK|#*)|Err:[0-9]{3})$"
    );

    public static bool Includes(string text) => text is ['#', _, ..] or ['E', 'r', 'r', ':', ..] && Pattern.IsMatch(text);
}
