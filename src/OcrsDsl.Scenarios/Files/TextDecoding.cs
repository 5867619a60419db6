namespace OcrsDsl.Scenarios;

/// <summary>Turns bytes into text with Unix line ends, whichever editor or spreadsheet saved them.</summary>
internal static class TextDecoding
{
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    /// <summary>The text, or null after a fault.</summary>
    public static string? Decode(byte[] bytes, string path, FaultList faults)
    {
        var decoded = DecodedText.From(bytes);
        var text = WithUnixLineEnds(decoded.Text).TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);

        var zero = text.IndexOf('\0');
        if (zero >= 0)
        {
            FileFaults.NotTextFile(PlaceOf(text, zero, path)).AddTo(faults);
            return null;
        }

        var damaged = text.IndexOf(DecodedText.DamagedCharacter);
        if (damaged >= 0)
        {
            FileFaults.DamagedCharacter(PlaceOf(text, damaged, path)).AddTo(faults);
            return null;
        }

        if (decoded.FirstGuess is { } guess)
        {
            var before = WithUnixLineEnds(decoded.Text.Substring(0, guess));
            faults.ReadInLegacyEncoding(PlaceOf(before, before.Length, path), LegacyEncoding.Western, decoded.Text[guess]);
        }

        return text;
    }

    public static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    public static Place PlaceOf(string text, int offset, string path)
    {
        var lineStart = offset == 0 ? 0 : text.LastIndexOf('\n', offset - 1) + 1;
        var linesAbove = text.Take(lineStart).Count(c => c == '\n');
        return new Place(path, linesAbove + 1, offset - lineStart + 1);
    }

    private static string WithUnixLineEnds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');
}
