namespace OcrsDsl.Scenarios;

/// <summary>Finds the slip behind a YAML parser error, which is often reported far from it or with no position.</summary>
internal static class SyntaxAdvice
{
    public static (Place Place, string Message) For(string text, Place reported, string? parserMessage)
    {
        // The parser blames a tab on the mapping that holds it, which may start any number of lines above.
        var blamesTab = parserMessage?.Contains(" tab ") ?? false;
        var lines = TextDecoding.Lines(text).Select((line, i) => (Text: line, Number: i + 1));
        foreach (var (line, number) in lines.Skip(reported.Line - 2).Take(blamesTab ? int.MaxValue : 4))
        {
            if (line.TrimStart(' ') is ['\t', ..] rest && rest.TrimStart() is not ("" or ['#', ..]))
            {
                return (new(reported.Path, number, line.Length - rest.Length + 1), "This line is indented with a tab. YAML needs spaces.");
            }
        }

        if (
            Unclosed(text) is { } offset
            && TextDecoding.PlaceOf(text, offset, reported.Path) is var opened
            && opened.Line <= reported.Line + 1
        )
        {
            var closer = text[offset] switch
            {
                '[' => ']',
                '{' => '}',
                var quote => quote,
            };
            return (opened, $"This {text[offset]} is never closed. Add the matching {closer}.");
        }

        var blamed = lines.Skip(reported.Line - 1).FirstOrDefault().Text ?? "";
        if (Slip(string.Concat(blamed.Skip(reported.Column - 1)), parserMessage ?? "") is { } slip)
        {
            return (reported, slip);
        }

        // The parser blames the line where a value starts when the line below is what runs into it.
        return (
            reported,
            $"The YAML is malformed here or just below ({parserMessage?.TrimEnd('.') ?? "it ends unexpectedly"}). Check the indentation, and that a space follows each colon."
        );
    }

    private static string? Slip(string rest, string parserMessage) =>
        rest switch
        {
            ['"', ..] when parserMessage.Contains("escape") || parserMessage.Contains("hex") =>
                "A backslash between double quotes starts an escape. Write a path with / or in single quotes.",
            ['`', '`', '`', ..] => "This line is Markdown, not YAML. Remove it.",
            ['@' or '`' or '%', ..] => $"Text that starts with {rest[0]} needs quotes around it.",
            [':', ..] => "This colon follows a value. Indent the line like the one above it, or put text that holds a colon in quotes.",
            _ => null,
        };

    // The innermost bracket or quote that is left open, ignoring comments.
    private static int? Unclosed(string text)
    {
        var open = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            var startsWord = i == 0 || text[i - 1] is ' ' or '\n' or '[' or '{' or ',';
            var lineEnd =
                text[i] is '#' or '"' or '\'' && startsWord ? (text.IndexOf('\n', i) is >= 0 and var end ? end : text.Length) : -1;
            if (lineEnd >= 0 && text[i] == '#')
            {
                i = lineEnd;
            }
            else if (lineEnd >= 0)
            {
                var close = text.IndexOf(text[i], i + 1, lineEnd - i - 1);
                if (close < 0)
                {
                    return i;
                }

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
