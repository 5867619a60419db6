using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>A file's characters, in the encoding that its bytes show.</summary>
/// <param name="Text">The characters, with their line ends as saved.</param>
/// <param name="FirstGuess">The offset of the first character that was read as Windows-1252, if any was.</param>
internal sealed record DecodedText(string Text, int? FirstGuess = null)
{
    /// <summary>What a decoder leaves in place of bytes that it cannot read.</summary>
    public const char DamagedCharacter = '\uFFFD';

    // Enough of a file's start to tell UTF-16 by.
    private const int SampleBytes = 512;

    // Mostly Latin text in UTF-16 has a zero in every other byte. One in six leaves room for other scripts.
    private const int MostBytesPerZero = 6;

    private const int Windows1252 = 1252;
    private const byte LastAscii = 127;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    // UTF-32 comes first, as its mark begins with that of UTF-16.
    private static readonly Encoding[] MarkedEncodings =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static DecodedText From(byte[] bytes)
    {
        var text = ByByteOrderMark(bytes) ?? AsUnmarkedUtf16(bytes) ?? AsUtf8(bytes);
        return text is null ? RunByRun(bytes) : new DecodedText(text);
    }

    private static string? ByByteOrderMark(byte[] bytes)
    {
        foreach (var encoding in MarkedEncodings)
        {
            var mark = encoding.GetPreamble();
            if (bytes.Take(mark.Length).SequenceEqual(mark))
            {
                return encoding.GetString(bytes, mark.Length, bytes.Length - mark.Length);
            }
        }

        return null;
    }

    private static string? AsUnmarkedUtf16(byte[] bytes)
    {
        var sample = bytes.Take(SampleBytes).ToList();
        var evenZeros = sample.Where((value, i) => value == 0 && i % 2 == 0).Count();
        var oddZeros = sample.Where((value, i) => value == 0 && i % 2 == 1).Count();
        if (Math.Max(evenZeros, oddZeros) <= sample.Count / MostBytesPerZero)
        {
            return null;
        }

        var encoding = oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return encoding.GetString(bytes);
    }

    private static string? AsUtf8(byte[] bytes)
    {
        try
        {
            return StrictUtf8.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    // One letter pasted from an old file must not garble all the others, so each run of non-ASCII bytes is judged alone.
    private static DecodedText RunByRun(byte[] bytes)
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252);
        var text = new char[bytes.Length];
        var textLength = 0;
        int? firstGuess = null;

        var start = 0;
        while (start < bytes.Length)
        {
            var runLength = RunLength(bytes, start);
            var written = Encoding.UTF8.GetChars(bytes, start, runLength, text, textLength);
            var isUtf8 = Array.IndexOf(text, DamagedCharacter, textLength, written) < 0;
            if (!isUtf8)
            {
                written = windows.GetChars(bytes, start, runLength, text, textLength);
                firstGuess ??= textLength;
            }

            textLength += written;
            start += runLength;
        }

        return new DecodedText(new string(text, 0, textLength), firstGuess);
    }

    /// <summary>How many bytes from the start are all ASCII, or all not.</summary>
    private static int RunLength(byte[] bytes, int start)
    {
        var end = start + 1;
        while (end < bytes.Length && IsAscii(bytes[end]) == IsAscii(bytes[start]))
        {
            end++;
        }

        return end - start;
    }

    private static bool IsAscii(byte value) => value <= LastAscii;
}
