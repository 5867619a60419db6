namespace OcrsDsl.Planning;

/// <summary>Replaces files only once all of their successors are safely written, so that a full disk loses nothing.</summary>
/// <param name="path">The folder.</param>
/// <param name="inputs">The files that the results were made from, which are never replaced.</param>
internal sealed class OutputFolder(string path, IEnumerable<string>? inputs = null)
{
    private static readonly StringComparer PathComparer = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    /// <summary>Fails now if writing would fail for want of a folder or of permission, and not after a long solve.</summary>
    public void Check() => Write([new OutputFile(".check", stream => stream.WriteByte(0))], keep: false);

    public string PathOf(string name) => Path.Combine(path, name);

    public void Replace(IEnumerable<OutputFile> files) => Write(files, keep: true);

    // The same for one file under any name, links and all.
    private static string RealPathOf(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null)
        {
            return RealPathOf(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        return file.DirectoryName is { } parent ? Path.Combine(RealPathOf(parent), file.Name) : file.FullName;
    }

    private static void RequireReplaceable(string final, HashSet<string> inputPaths)
    {
        if (File.Exists(final) && inputPaths.Contains(RealPathOf(final)))
        {
            throw FolderFaults.WouldReplaceInput(final);
        }

        if (Directory.Exists(final))
        {
            throw FolderFaults.FileIsFolder(final);
        }
    }

    private void Write(IEnumerable<OutputFile> files, bool keep)
    {
        if (File.Exists(path))
        {
            throw FolderFaults.PathIsFile(path);
        }

        if (string.IsNullOrWhiteSpace(path))
        {
            throw FolderFaults.PathIsEmpty(path);
        }

        var staged = new List<StagedFile>();
        try
        {
            Stage(files, staged);
            if (keep)
            {
                staged.ForEach(file => file.Keep());
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw FolderFaults.CannotWrite(path, e);
        }
        finally
        {
            staged.ForEach(file => file.Discard());
        }
    }

    private void Stage(IEnumerable<OutputFile> files, List<StagedFile> staged)
    {
        var inputPaths = (inputs ?? []).Where(File.Exists).Select(RealPathOf).ToHashSet(PathComparer);
        foreach (var file in files)
        {
            var final = PathOf(file.Name);
            RequireReplaceable(final, inputPaths);

            // Listed before it is written, so that half a file is discarded too.
            var successor = new StagedFile(final);
            staged.Add(successor);
            successor.Write(file);
        }
    }

    private sealed class StagedFile(string final)
    {
        private readonly string temporary = $"{final}.{Path.GetRandomFileName()}.tmp";

        public void Write(OutputFile file)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(final))!);
            using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite);
            file.Write(stream);
            stream.Flush(flushToDisk: true);
        }

        public void Keep() => File.Move(temporary, final, overwrite: true);

        public void Discard()
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
