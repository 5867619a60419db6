using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>A text file whose lines are decoded as they are asked for, so that a long one is never held as text.</summary>
internal sealed class TextLines
{
    private const byte DosEndOfFile = 0x1A;

    // Few copies, from a buffer that stays off the large object heap.
    private const int BufferLength = 1 << 15;

    private readonly string path;

    /// <param name="bytes">The file.</param>
    /// <param name="path">Its path, for faults.</param>
    /// <param name="expectedWords">Words that the file may hold, which tell its code page if it is not Unicode.</param>
    /// <param name="stated">Its code page if it is not Unicode, where that is known.</param>
    public TextLines(byte[] bytes, string path, IEnumerable<string> expectedWords, LegacyEncoding? stated = null)
    {
        this.path = path;
        var evident = DecodedText.EvidentEncoding(bytes);
        Bytes = evident is null or UTF8Encoding ? bytes : AsUtf8(bytes, evident);
        var isUnicode = evident is not null || DecodedText.IsUtf8(bytes);
        Legacy = isUnicode ? null : stated ?? LegacyEncoding.Spelling(expectedWords, bytes);

        // A file that was saved twice may have two marks.
        while (Start + 2 < Bytes.Length && Bytes[Start] == 0xEF && Bytes[Start + 1] == 0xBB && Bytes[Start + 2] == 0xBF)
        {
            Start += 3;
        }

        End = Bytes.Length;
        while (End > Start && Bytes[End - 1] == DosEndOfFile)
        {
            End--;
        }
    }

    /// <summary>The file in an encoding in which line ends, quotes and separators are single ASCII bytes.</summary>
    public byte[] Bytes { get; }

    /// <summary>Where the text starts and ends among the bytes.</summary>
    public int Start { get; }

    public int End { get; }

    /// <summary>The code page that was assumed, or null for Unicode.</summary>
    public LegacyEncoding? Legacy { get; }

    public bool IsBinary => Array.IndexOf(Bytes, (byte)0) >= 0;

    /// <summary>The line of a number, from 1, as far as the limit on a row; null if there is none.</summary>
    public string? Line(int number) => Extents().Skip(number - 1).Select(line => Decode(line.Cut(Limits.RowLength))).FirstOrDefault();

    /// <summary>The start of each line.</summary>
    public IEnumerable<string> Starts(int mostBytes) => Extents().Select(line => Decode(line.Cut(mostBytes)));

    /// <exception cref="TableException">A character is damaged.</exception>
    public IEnumerable<string> Read()
    {
        foreach (var line in Extents())
        {
            var text = Decode(line);
            var damaged = text.IndexOf(DecodedText.DamagedCharacter);
            if (damaged >= 0)
            {
                throw FileFaults.DamagedCharacter(new Place(path, line.Number, damaged + 1));
            }

            yield return text;
        }
    }

    public void RefuseIfBinary()
    {
        var zero = Array.IndexOf(Bytes, (byte)0);
        if (zero >= 0)
        {
            throw FileFaults.NotTextFile(PlaceOf(zero));
        }
    }

    /// <summary>Shows the first letter that depends on an assumed code page.</summary>
    public void WarnOfLegacyEncoding(FaultList faults)
    {
        if (Legacy is null)
        {
            return;
        }

        foreach (var line in Extents())
        {
            if (DecodedText.RunByRun(Bytes, line.Start, line.Length).FirstGuess is { } guess)
            {
                var text = Decode(line);
                var at = Math.Min(guess, text.Length - 1);
                faults.TableReadInLegacyEncoding(new Place(path, line.Number, at + 1), Legacy, text[at]);
                return;
            }
        }
    }

    private static byte[] AsUtf8(byte[] bytes, Encoding encoding)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: false, BufferLength);
        using var utf8 = new MemoryStream(bytes.Length / 2);
        using var writer = new StreamWriter(utf8, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), BufferLength);
        var buffer = new char[BufferLength];
        int count;
        while ((count = reader.Read(buffer, 0, buffer.Length)) > 0)
        {
            writer.Write(buffer, 0, count);
        }

        writer.Flush();
        return utf8.ToArray();
    }

    private Place PlaceOf(int offset)
    {
        var line = Extents().First(extent => offset < extent.Start + extent.Length);
        var before = line.Cut(offset - line.Start).Cut(Limits.RowLength);
        return new Place(path, line.Number, Decode(before).Length + 1);
    }

    private string Decode(Extent line)
    {
        if (Legacy is not null && Legacy.CodePage != LegacyEncoding.Western.CodePage)
        {
            return Legacy.Encoding.GetString(Bytes, line.Start, line.Length);
        }

        var text = Encoding.UTF8.GetString(Bytes, line.Start, line.Length);
        var needsGuess = Legacy is not null && text.IndexOf(DecodedText.DamagedCharacter) >= 0;
        return needsGuess ? DecodedText.RunByRun(Bytes, line.Start, line.Length).Text : text;
    }

    private IEnumerable<Extent> Extents()
    {
        var start = Start;
        for (var number = 1; start < End; number++)
        {
            var end = EndOfLine(start);
            yield return new Extent(number, start, end - start);

            var endsWithBoth = end + 1 < End && Bytes[end] == '\r' && Bytes[end + 1] == '\n';
            start = end + (endsWithBoth ? 2 : 1);
        }
    }

    private int EndOfLine(int start)
    {
        var bytes = Bytes;
        var end = start;
        while (end < End && bytes[end] != '\n' && bytes[end] != '\r')
        {
            end++;
        }

        return end;
    }

    private readonly record struct Extent(int Number, int Start, int Length)
    {
        public Extent Cut(int mostBytes) => this with { Length = Math.Min(Length, mostBytes) };
    }
}
