namespace OcrsDsl.Planning;

/// <summary>Replaces all of its files or none, so that neither a full disk nor a file that is open leaves a mix of two results.</summary>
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

    private static void Keep(List<StagedFile> staged)
    {
        // A study's cell is saved alone, while other processes may be reading it.
        if (staged is [var only])
        {
            only.Overwrite();
            return;
        }

        var open = staged.FindAll(file => file.IsOpenElsewhere());
        if (open.Count > 0)
        {
            throw FolderFaults.OpenElsewhere([.. open.Select(file => file.Final)]);
        }

        staged.ForEach(file => PutInPlace(file, staged));
        staged.ForEach(file => file.DiscardPredecessor());
    }

    private static void PutInPlace(StagedFile file, List<StagedFile> all)
    {
        try
        {
            file.PutInPlace();
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            all.ForEach(each => each.PutBack());
            throw FolderFaults.CannotWrite(file.Final, cause);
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
                Keep(staged);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw FolderFaults.CannotWrite(path, e);
        }
        finally
        {
            staged.ForEach(file => file.DiscardSuccessor());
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
}
