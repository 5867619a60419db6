namespace OcrsDsl.Scenarios;

/// <summary>Files on disk, for one reading.</summary>
internal sealed class DiskFiles : SourceFiles
{
    private readonly HashSet<string> opened = [];

    /// <summary>The paths that were read.</summary>
    public IEnumerable<string> Opened => opened;

    protected override byte[] Read(string path, int mostBytes)
    {
        // Excel keeps an open file locked against all but shared access. A pipe has no length to ask for.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        opened.Add(path);
        using var bytes = new MemoryStream(file.CanSeek ? (int)Math.Min(file.Length, mostBytes) : 0);
        var buffer = new byte[1 << 16];
        for (int count; bytes.Length <= mostBytes && (count = file.Read(buffer, 0, buffer.Length)) > 0; )
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }
}
