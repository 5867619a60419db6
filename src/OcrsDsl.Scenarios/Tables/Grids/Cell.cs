namespace OcrsDsl.Scenarios;

/// <summary>A cell's text, with its number where a workbook stored one.</summary>
/// <param name="Text">The text, without padding.</param>
/// <param name="Column">Where a fault in it is shown, from 1: a character of a line, or a column of a sheet.</param>
/// <param name="Number">The number that a workbook stored.</param>
/// <param name="Currency">The currency that a workbook shows beside that number.</param>
internal readonly record struct Cell(string Text, int Column, double? Number = null, string? Currency = null)
{
    /// <summary>The text of a cell whose formula has no saved result. No one can type it.</summary>
    public const string Uncalculated = "=\u2026\u200B";

    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F'];

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether the cell says outright that there is no value.</summary>
    public bool IsDash => Text is "-" or "--" or "\u2013" or "\u2014" or "\u2212";

    public bool IsUncalculated => Text == Uncalculated;

    public bool IsError => ErrorValues.Includes(Text);

    /// <summary>Whether the cell has a formula that failed, or that was never calculated.</summary>
    public bool IsBroken => IsError || IsUncalculated;

    /// <summary>Whether the cell can be read as a number, with either decimal mark.</summary>
    public bool IsNumber => Number is not null || SpeltNumber.IsNumber(Text);

    /// <summary>Whether the cell is a number, with or without a known unit such as USD or TEU.</summary>
    public bool IsQuantity => Number is not null || SpeltNumber.IsNumber(WrittenQuantity.Of(Text).Number);

    /// <summary>Drops padding, and the invisible characters that come along when text is pasted.</summary>
    public static string Clean(string text)
    {
        var trimmed = text.Trim();

        // Exports guard text from a spreadsheet by writing it as a formula.
        if (trimmed is ['=', '"', .., '"'] && trimmed.Count(c => c == '"') == 2)
        {
            trimmed = trimmed.Substring(2, trimmed.Length - 3).Trim();
        }

        if (Letters.IsAscii(trimmed))
        {
            return trimmed;
        }

        return Letters.Composed(trimmed.Trim(Invisible).Trim().Replace('\u00A0', ' '));
    }
}
