using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>A code page in which Windows saves text in some part of the world.</summary>
internal sealed record LegacyEncoding(string Name, int CodePage)
{
    public static readonly LegacyEncoding Western = new("Windows-1252", 1252);

    // Enough of a file's start to meet its ports in.
    private const int SampleBytes = 1 << 18;

    // The first wins a tie.
    private static readonly LegacyEncoding[] All =
    [
        Western,
        new("Shift-JIS", 932),
        new("GBK", 936),
        new("EUC-KR", 949),
        new("Big5", 950),
        new("Windows-1250", 1250),
        new("Windows-1251", 1251),
        new("Windows-1253", 1253),
        new("Windows-1254", 1254),
        new("Windows-1255", 1255),
        new("Windows-1256", 1256),
        new("Windows-1257", 1257),
        new("Windows-874", 874),
        new("Mac OS Roman", 10000),
        new("code page 850", 850),
    ];

    public static string[] Names => Array.ConvertAll(All, encoding => encoding.Name);

    public Encoding Encoding => field ??= CodePagesEncodingProvider.Instance.GetEncoding(CodePage)!;

    public static LegacyEncoding? Named(string? name) => Array.Find(All, encoding => encoding.Name == name);

    /// <summary>Bytes do not say their code page, so this is the one in which they spell most of the words that are expected.</summary>
    public static LegacyEncoding Spelling(IEnumerable<string> expectedWords, byte[] bytes)
    {
        var telling = expectedWords.Where(word => !Letters.IsAscii(word)).Select(word => word.ToUpperInvariant()).ToList();
        if (telling.Count == 0)
        {
            return Western;
        }

        return All.OrderByDescending(candidate => candidate.CountSpelt(telling, bytes)).First();
    }

    private int CountSpelt(List<string> words, byte[] bytes)
    {
        var length = Math.Min(bytes.Length, SampleBytes);
        var sample = this == Western ? DecodedText.RunByRun(bytes, 0, length).Text : Encoding.GetString(bytes, 0, length);
        return words.Count(sample.ToUpperInvariant().Contains);
    }
}
