namespace OcrsDsl;

/// <summary>Text in which a name in double quotes may hold any character.</summary>
internal static class QuotedText
{
    /// <summary>Splits at a separator that stands outside quoted names, and drops empty pieces.</summary>
    public static List<string> Split(string text, char separator)
    {
        var pieces = new List<string>();
        var start = 0;
        var isInQuotes = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"')
            {
                isInQuotes = !isInQuotes;
            }
            else if (text[i] == separator && !isInQuotes)
            {
                pieces.Add(text[start..i]);
                start = i + 1;
            }
        }

        pieces.Add(text[start..]);
        pieces.RemoveAll(piece => piece.Length == 0);
        return pieces;
    }
}
