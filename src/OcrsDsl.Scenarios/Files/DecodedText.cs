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
        if (EvidentEncoding(bytes) is { } encoding)
        {
            var start = MarkLength(bytes, encoding);
            return new DecodedText(encoding.GetString(bytes, start, bytes.Length - start));
        }

        return IsUtf8(bytes) ? new DecodedText(Encoding.UTF8.GetString(bytes)) : RunByRun(bytes, 0, bytes.Length);
    }

    /// <summary>The encoding that a byte order mark shows, or the zeros of UTF-16.</summary>
    public static Encoding? EvidentEncoding(byte[] bytes) =>
        Array.Find(MarkedEncodings, encoding => MarkLength(bytes, encoding) > 0) ?? UnmarkedUtf16(bytes);

    public static int MarkLength(byte[] bytes, Encoding encoding)
    {
        var mark = encoding.GetPreamble();
        return bytes.Take(mark.Length).SequenceEqual(mark) ? mark.Length : 0;
    }

    public static bool IsUtf8(byte[] bytes)
    {
        try
        {
            return StrictUtf8.GetCharCount(bytes) >= 0;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    // One letter pasted from an old file must not garble all the others, so each run of non-ASCII bytes is judged alone.
    public static DecodedText RunByRun(byte[] bytes, int first, int count)
    {
        var text = new char[count];
        var textLength = 0;
        int? firstGuess = null;

        var start = first;
        var end = first + count;
        while (start < end)
        {
            var runLength = RunLength(bytes, start, end);
            var written = Encoding.UTF8.GetChars(bytes, start, runLength, text, textLength);
            var isUtf8 = Array.IndexOf(text, DamagedCharacter, textLength, written) < 0;
            if (!isUtf8)
            {
                written = LegacyEncoding.Western.Encoding.GetChars(bytes, start, runLength, text, textLength);
                firstGuess ??= textLength;
            }

            textLength += written;
            start += runLength;
        }

        return new DecodedText(new string(text, 0, textLength), firstGuess);
    }

    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        var sample = bytes.Take(SampleBytes).ToList();
        var evenZeros = sample.Where((value, i) => value == 0 && i % 2 == 0).Count();
        var oddZeros = sample.Where((value, i) => value == 0 && i % 2 == 1).Count();
        if (Math.Max(evenZeros, oddZeros) <= sample.Count / MostBytesPerZero)
        {
            return null;
        }

        return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>How many bytes from the start are all ASCII, or all not.</summary>
    private static int RunLength(byte[] bytes, int start, int limit)
    {
        var end = start + 1;
        while (end < limit && IsAscii(bytes[end]) == IsAscii(bytes[start]))
        {
            end++;
        }

        return end - start;
    }

    private static bool IsAscii(byte value) => value <= LastAscii;
}
