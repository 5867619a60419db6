namespace OcrsDsl.Scenarios;

/// <summary>Matches the brackets and quotes of text that the YAML parser has refused.</summary>
internal static class UnclosedMarks
{
    /// <summary>The offset of the innermost bracket or quote that is left open, ignoring comments.</summary>
    public static int? Find(string text)
    {
        var openBrackets = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '#' when StartsWord(text, i):
                    i = EndOfLine(text, i);
                    break;
                case '"' or '\'' when StartsWord(text, i):
                    if (ClosingQuote(text, i) is not { } closingQuote)
                    {
                        return i;
                    }

                    i = closingQuote;
                    break;
                case '[' or '{':
                    openBrackets.Push(i);
                    break;
                case ']' or '}' when openBrackets.Count > 0:
                    var opener = openBrackets.Pop();
                    if (CloserOf(text[opener]) != text[i])
                    {
                        return opener;
                    }

                    break;
            }
        }

        return openBrackets.Count > 0 ? openBrackets.Peek() : null;
    }

    public static char CloserOf(char opener) =>
        opener switch
        {
            '[' => ']',
            '{' => '}',
            _ => opener,
        };

    private static bool StartsWord(string text, int offset) => offset == 0 || text[offset - 1] is ' ' or '\n' or '[' or '{' or ',';

    private static int? ClosingQuote(string text, int opening)
    {
        var start = opening + 1;
        var closing = text.IndexOf(text[opening], start, EndOfLine(text, opening) - start);
        return closing < 0 ? null : closing;
    }

    private static int EndOfLine(string text, int offset)
    {
        var end = text.IndexOf('\n', offset);
        return end < 0 ? text.Length : end;
    }
}
