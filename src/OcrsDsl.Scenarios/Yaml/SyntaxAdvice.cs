namespace OcrsDsl.Scenarios;

/// <summary>Finds the slip behind a YAML parser error, which is often reported far from it or with no position.</summary>
internal static class SyntaxAdvice
{
    public static (Place Place, string Message) For(string text, Place reported, string? parserMessage)
    {
        var lines = TextDecoding.Lines(text).Take(reported.Line + 50).ToList();
        for (var i = Math.Max(0, reported.Line - 2); i < lines.Count && i <= reported.Line + 1; i++)
        {
            var indent = new string([.. lines[i].TakeWhile(char.IsWhiteSpace)]);
            if (indent.Length < lines[i].Length && indent.TrimStart(' ') is { Length: > 0 } odd)
            {
                var kind = odd[0] == '\t' ? "a tab" : "a non-breaking space";
                return (new(reported.Path, i + 1, indent.Length - odd.Length + 1), $"This line is indented with {kind}. YAML needs ordinary spaces.");
            }
        }

        if (Unclosed(text) is { } offset && TextDecoding.PlaceOf(text, offset, reported.Path) is var opened && opened.Line <= reported.Line + 1)
        {
            var closer = text[offset] switch { '[' => ']', '{' => '}', var quote => quote };
            return (opened, $"This {text[offset]} is never closed. Add the matching {closer}.");
        }

        // The parser blames the line where a value starts when the line below is what runs into it.
        return (reported, $"The YAML is malformed here or just below ({parserMessage?.TrimEnd('.') ?? "it ends unexpectedly"}). Check the indentation, and that a space follows each colon.");
    }

    // The innermost bracket or quote that is left open, ignoring comments.
    private static int? Unclosed(string text)
    {
        var open = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            var startsWord = i == 0 || text[i - 1] is ' ' or '\n' or '[' or '{' or ',';
            var lineEnd = text[i] is '#' or '"' or '\'' && startsWord ? (text.IndexOf('\n', i) is >= 0 and var end ? end : text.Length) : -1;
            if (lineEnd >= 0 && text[i] == '#')
            {
                i = lineEnd;
            }
            else if (lineEnd >= 0)
            {
                var close = text.IndexOf(text[i], i + 1, lineEnd - i - 1);
                if (close < 0)
                    return i;
                i = close;
            }
            else if (text[i] is '[' or '{')
            {
                open.Push(i);
            }
            else if (text[i] is ']' or '}' && open.Count > 0 && open.Pop() is var opener && text[opener] != (text[i] == ']' ? '[' : '{'))
            {
                return opener;
            }
        }

        return open.Count > 0 ? open.Peek() : null;
    }
}
