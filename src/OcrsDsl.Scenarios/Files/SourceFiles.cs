namespace OcrsDsl.Scenarios;

/// <summary>Where the reader gets files: the disk at run time, the project's additional files in the compiler.</summary>
internal abstract class SourceFiles
{
    /// <summary>The path of a file that another names, without the other's <c>..</c> steps.</summary>
    public static string Beside(string namingFile, string name)
    {
        // A file written on Windows names its tables with backslashes.
        name = name.Replace('\\', '/');
        try
        {
            var path = Path.Combine(Path.GetDirectoryName(namingFile) ?? "", name);
            return Path.IsPathRooted(path) ? Path.GetFullPath(path) : path;
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or PathTooLongException)
        {
            return name.Replace('\0', '?');
        }
    }

    /// <summary>The file's bytes, or null after a fault at the place that names it.</summary>
    public byte[]? Open(string path, Place namedAt, int mostBytes, FaultList faults)
    {
        try
        {
            if (
                !(File.Exists(path) && new FileInfo(path).Length > mostBytes)
                && Read(path, mostBytes) is var bytes
                && bytes.Length <= mostBytes
            )
            {
                return bytes;
            }

            faults.Add(
                FaultKind.PastLimit,
                namedAt,
                $"'{path}' is larger than the limit of {Limits.Megabytes(mostBytes)} for such a file."
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            faults.Add(FaultKind.Unreadable, namedAt, $"Cannot read '{path}': {Explain(e, path)}");
        }

        return null;
    }

    /// <summary>Reads a file, and may stop once it is past the limit. Throws an <see cref="IOException"/> that says why not.</summary>
    protected abstract byte[] Read(string path, int mostBytes);

    private static string Explain(Exception e, string path)
    {
        if (Directory.Exists(path))
        {
            return "it is a folder. Name a file in it.";
        }

        if (e is not (FileNotFoundException or DirectoryNotFoundException))
        {
            return e.Message;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        var siblings = Directory.Exists(folder) ? Directory.EnumerateFiles(folder).Take(1000).Select(file => Path.GetFileName(file)) : [];
        return Wording.Nearest(Path.GetFileName(path), siblings.OrderBy(name => name, StringComparer.Ordinal)) is { } nearest
            ? $"there is no such file. Did you mean '{nearest}'?"
            : "there is no such file.";
    }
}
