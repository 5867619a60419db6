namespace OcrsDsl.Pins;

/// <summary>A copy of a pin outside the checkout, so that no run can change the pin or see the repository's build settings.</summary>
internal sealed class WorkingCopy : IDisposable
{
    public WorkingCopy(string pin) => Copy(pin, Folder);

    public string Folder { get; } = Directory.CreateTempSubdirectory("ocrs-pin-").FullName;

    /// <summary>The paths of all files below a folder, relative to it and in a fixed order.</summary>
    public static List<string> FilesIn(string folder)
    {
        var files = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories);
        return [.. files.Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/')).Order(StringComparer.Ordinal)];
    }

    public static void Copy(string from, string to)
    {
        foreach (var file in FilesIn(from))
        {
            var target = Path.Combine(to, file);
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(Path.Combine(from, file), target);
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
