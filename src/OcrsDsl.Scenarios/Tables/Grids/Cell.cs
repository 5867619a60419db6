namespace OcrsDsl.Scenarios;

/// <summary>A cell's text, with its number where a workbook stored one.</summary>
/// <param name="Text">The text, without padding.</param>
/// <param name="Column">Where a fault in it is shown, from 1: a character of a line, or a column of a sheet.</param>
/// <param name="Number">The number that a workbook stored.</param>
internal readonly record struct Cell(string Text, int Column, double? Number = null)
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F'];

    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether the cell says outright that there is no value.</summary>
    public bool IsDash => Text is "-" or "--" or "\u2013" or "\u2014" or "\u2212";

    /// <summary>Whether the cell can be read as a number, with either decimal mark.</summary>
    public bool IsNumber => Number is not null || SpeltNumber.IsNumber(Text);

    /// <summary>Drops padding, and the invisible characters that come along when text is pasted.</summary>
    public static string Clean(string text)
    {
        var trimmed = text.Trim().Trim(Invisible).Trim();
        return Letters.Composed(trimmed.Replace('\u00A0', ' '));
    }
}
