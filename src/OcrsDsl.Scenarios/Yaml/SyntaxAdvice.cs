namespace OcrsDsl.Scenarios;

/// <summary>Finds the slip behind a YAML parser error, which is often reported far from it or with no position.</summary>
internal static class SyntaxAdvice
{
    // A tab that the parser does not name is a likely cause only near the error: from the line above it to the second below.
    private const int LinesSearchedForTab = 4;

    /// <summary>Adds one fault, for the likeliest slip.</summary>
    public static void Report(string text, Place reported, string? parserMessage, FaultList faults)
    {
        if (FindTabIndent(text, reported, parserMessage) is { } tab)
        {
            faults.TabIndent(tab);
            return;
        }

        if (UnclosedMarks.Find(text) is { } offset)
        {
            var opened = TextDecoding.PlaceOf(text, offset, reported.Path);
            if (opened.Line <= reported.Line + 1)
            {
                faults.NeverClosed(opened, text[offset], UnclosedMarks.CloserOf(text[offset]));
                return;
            }
        }

        ReportBlamedText(text, reported, parserMessage, faults);
    }

    private static Place? FindTabIndent(string text, Place reported, string? parserMessage)
    {
        // The parser blames a tab on the mapping that holds it, which may start any number of lines above.
        var linesToSearch = Mentions(parserMessage, " tab ") ? int.MaxValue : LinesSearchedForTab;
        var number = Math.Max(1, reported.Line - 1);
        foreach (var line in TextDecoding.Lines(text).Skip(number - 1).Take(linesToSearch))
        {
            var afterSpaces = line.TrimStart(' ');
            var isBlankOrComment = afterSpaces.TrimStart() is "" or ['#', ..];
            if (afterSpaces is ['\t', ..] && !isBlankOrComment)
            {
                var spaces = line.Length - afterSpaces.Length;
                return new Place(reported.Path, number, spaces + 1);
            }

            number++;
        }

        return null;
    }

    private static void ReportBlamedText(string text, Place reported, string? parserMessage, FaultList faults)
    {
        var line = TextDecoding.Lines(text).Skip(reported.Line - 1).FirstOrDefault() ?? "";
        var blamed = string.Concat(line.Skip(reported.Column - 1));
        switch (blamed)
        {
            case ['"', ..] when Mentions(parserMessage, "escape") || Mentions(parserMessage, "hex"):
                faults.BackslashInQuotes(reported);
                break;
            case ['`', '`', '`', ..]:
                faults.MarkdownFence(reported);
                break;
            case ['@' or '`' or '%', ..]:
                faults.ReservedFirstCharacter(reported, blamed[0]);
                break;
            case [':', ..]:
                faults.ColonAfterValue(reported);
                break;
            default:
                faults.MalformedYaml(reported, parserMessage);
                break;
        }
    }

    private static bool Mentions(string? parserMessage, string word) => parserMessage is not null && parserMessage.Contains(word);
}
