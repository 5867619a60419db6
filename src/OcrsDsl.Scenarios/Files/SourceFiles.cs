namespace OcrsDsl.Scenarios;

/// <summary>Where the reader gets files: the disk at run time, the project's additional files in the compiler.</summary>
internal abstract class SourceFiles
{
    // A suggestion is not worth listing a huge folder for.
    private const int MostFilesToCompare = 1000;

    /// <summary>The path of a file that another names, without the other's <c>..</c> steps.</summary>
    public static string Beside(string namingFile, string name)
    {
        // A file written on Windows names its tables with backslashes.
        var portableName = name.Replace('\\', '/');
        try
        {
            var path = Path.Combine(Path.GetDirectoryName(namingFile) ?? "", portableName);
            return Path.IsPathRooted(path) ? Path.GetFullPath(path) : path;
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or PathTooLongException)
        {
            return portableName.Replace('\0', '?');
        }
    }

    /// <summary>The file's bytes, or null after a fault at the place that names it.</summary>
    public byte[]? Open(string path, Place namedAt, int mostBytes, FaultList faults)
    {
        try
        {
            var bytes = ReadWithinLimit(path, mostBytes);
            if (bytes is null)
            {
                faults.FileTooLarge(namedAt, path, mostBytes);
            }

            return bytes;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            ReportUnreadable(path, namedAt, e, faults);
            return null;
        }
    }

    /// <summary>Reads a file, and may stop once it is past the limit. Throws an <see cref="IOException"/> that says why not.</summary>
    protected abstract byte[] Read(string path, int mostBytes);

    private byte[]? ReadWithinLimit(string path, int mostBytes)
    {
        var isKnownTooLarge = File.Exists(path) && new FileInfo(path).Length > mostBytes;
        if (isKnownTooLarge)
        {
            return null;
        }

        var bytes = Read(path, mostBytes);
        return bytes.Length <= mostBytes ? bytes : null;
    }

    private static void ReportUnreadable(string path, Place namedAt, Exception cause, FaultList faults)
    {
        if (Directory.Exists(path))
        {
            faults.FileIsFolder(namedAt, path);
        }
        else if (cause is FileNotFoundException or DirectoryNotFoundException)
        {
            faults.NoSuchFile(namedAt, path, NearestFileName(path));
        }
        else
        {
            faults.UnreadableFile(namedAt, path, cause.Message);
        }
    }

    private static string? NearestFileName(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder))
        {
            return null;
        }

        var siblings = Directory.EnumerateFiles(folder).Take(MostFilesToCompare);
        var names = siblings.Select(file => Path.GetFileName(file)).OrderBy(name => name, StringComparer.Ordinal);
        return Wording.Nearest(Path.GetFileName(path), names);
    }
}
