using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>Turns bytes into text with Unix line ends, whichever editor or spreadsheet saved them.</summary>
internal static class TextDecoding
{
    private static readonly Encoding StrictUtf8 = new UTF8Encoding(true, true);

    // UTF-32 comes first, as its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true),
        new UTF32Encoding(true, true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static string? Decode(byte[] bytes, string path, FaultList faults)
    {
        var text = WithUnixLineEnds(Unmarked(bytes, path, out var guessed)).TrimStart('\uFEFF').TrimEnd('\u001A');
        if (text.IndexOf('\0') is >= 0 and var zero)
        {
            faults.Add(
                FaultKind.Unreadable,
                PlaceOf(text, zero, path),
                "This is not a text file: it has a zero byte here. Save it as UTF-8 text."
            );
            return null;
        }

        if (text.IndexOf('\uFFFD') is >= 0 and var damaged)
        {
            faults.Add(
                FaultKind.Unreadable,
                PlaceOf(text, damaged, path),
                "A character here was damaged when the file was saved. Type it again and save as UTF-8."
            );
            return null;
        }

        if (guessed is var (place, letter))
        {
            faults.Add(
                FaultKind.Assumed,
                place,
                $"The file is not UTF-8, so it was read as Windows-1252, with '{letter}' here. If that is wrong, save it as UTF-8."
            );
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
        return new(path, text.Take(lineStart).Count(c => c == '\n') + 1, offset - lineStart + 1);
    }

    private static string Unmarked(byte[] bytes, string path, out (Place, char)? guessed)
    {
        guessed = null;
        foreach (var encoding in Marked)
        {
            var mark = encoding.GetPreamble();
            if (bytes.Take(mark.Length).SequenceEqual(mark))
            {
                return encoding.GetString(bytes, mark.Length, bytes.Length - mark.Length);
            }
        }

        // Mostly Latin text in UTF-16 has a zero in every other byte.
        var sample = Math.Min(bytes.Length, 512);
        int Zeros(int parity) => Enumerable.Range(0, sample).Count(i => i % 2 == parity && bytes[i] == 0);
        if (Math.Max(Zeros(0), Zeros(1)) > sample / 6)
        {
            return (Zeros(1) > Zeros(0) ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(bytes);
        }

        try
        {
            return StrictUtf8.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return ByRun(bytes, path, out guessed);
        }
    }

    // One letter pasted from an old file must not garble all the others, so each run of non-ASCII bytes is judged alone.
    private static string ByRun(byte[] bytes, string path, out (Place, char)? guessed)
    {
        guessed = null;
        var (windows, text, count) = (CodePagesEncodingProvider.Instance.GetEncoding(1252), new char[bytes.Length], 0);
        for (int start = 0, end; start < bytes.Length; start = end)
        {
            for (end = start + 1; end < bytes.Length && (bytes[end] < 128) == (bytes[start] < 128); )
            {
                end++;
            }

            var length = Encoding.UTF8.GetChars(bytes, start, end - start, text, count);
            if (Array.IndexOf(text, '\uFFFD', count, length) >= 0)
            {
                length = windows.GetChars(bytes, start, end - start, text, count);
                if (guessed is null && WithUnixLineEnds(new(text, 0, count)) is var before)
                {
                    guessed = (PlaceOf(before, before.Length, path), text[count]);
                }
            }

            count += length;
        }

        return new(text, 0, count);
    }

    private static string WithUnixLineEnds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');
}
