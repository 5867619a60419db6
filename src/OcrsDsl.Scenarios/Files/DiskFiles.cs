namespace OcrsDsl.Scenarios;

/// <summary>Files on disk, for one reading.</summary>
internal sealed class DiskFiles : SourceFiles
{
    // Few reads, from a buffer that stays off the large object heap.
    private const int BufferBytes = 1 << 16;

    private readonly HashSet<string> opened = [];

    /// <summary>The paths that were read.</summary>
    public IEnumerable<string> Opened => opened;

    protected override byte[] Read(string path, int mostBytes)
    {
        path = AsSpeltOnDisk(path);

        // Excel keeps an open file locked against all but shared access.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        opened.Add(path);

        // A pipe has no length to ask for.
        var expectedLength = file.CanSeek ? (int)Math.Min(file.Length, mostBytes) : 0;
        using var bytes = new MemoryStream(expectedLength);
        var buffer = new byte[BufferBytes];
        while (bytes.Length <= mostBytes)
        {
            var count = file.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                break;
            }

            bytes.Write(buffer, 0, count);
        }

        var fillsItsBuffer = bytes.Length == bytes.Capacity;
        return fillsItsBuffer ? bytes.GetBuffer() : bytes.ToArray();
    }

    // A scenario written on Windows must open elsewhere too, so a name may differ in case if only one fits.
    private static string AsSpeltOnDisk(string path)
    {
        if (File.Exists(path) || Directory.Exists(path) || Path.GetDirectoryName(Path.GetFullPath(path)) is not { } parent)
        {
            return path;
        }

        var folder = AsSpeltOnDisk(parent);
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder) : [];
        var alike = entries.Where(entry => Path.GetFileName(entry).Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase));
        return alike.ToList() is [var only] ? only : path;
    }
}
