using System.IO.Compression;

namespace OcrsDsl.Scenarios;

/// <summary>Refuses a zipped workbook that unpacks too large, before it is parsed.</summary>
internal static class WorkbookSize
{
    // Few reads, from a buffer that stays off the large object heap.
    private const int BufferBytes = 1 << 16;

    // The sizes a zip file declares can be false, so parts that claim to fit are unpacked and counted.
    public static void Check(ZipArchive zip, TableSource source)
    {
        var buffer = new byte[BufferBytes];
        long bytesLeft = Limits.UnpackedWorkbookBytes;
        foreach (var part in zip.Entries)
        {
            var mostBytes = IsHeldInMemory(part) ? Math.Min(bytesLeft, Limits.WorkbookTextBytes) : bytesLeft;
            var size = part.Length > mostBytes ? part.Length : UnpackedSize(part, mostBytes, buffer);
            if (size > mostBytes)
            {
                throw WorkbookFaults.UnpacksTooLarge(source);
            }

            bytesLeft -= size;
        }
    }

    // Sheets are streamed, but shared text and styles are held in memory.
    private static bool IsHeldInMemory(ZipArchiveEntry part) =>
        part.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase)
        || part.Name.StartsWith("styles", StringComparison.OrdinalIgnoreCase);

    /// <summary>Counts a part's bytes, and stops once they are past the limit.</summary>
    private static long UnpackedSize(ZipArchiveEntry part, long mostBytes, byte[] buffer)
    {
        using var content = part.Open();
        var size = 0L;
        int count;
        do
        {
            count = content.Read(buffer, 0, buffer.Length);
            size += count;
        } while (count > 0 && size <= mostBytes);

        return size;
    }
}
