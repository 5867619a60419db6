using System.Text;

namespace OcrsDsl.Planning;

/// <summary>A file to write, by its path within a folder.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Text(string name, Action<TextWriter> write) => new(name, stream =>
        {
            using var output = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
            write(output);
        });
}

/// <summary>A request that cannot be met as it was made, with what to do about it.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Replaces files only once all of their successors are safely written, so that a full disk loses nothing.</summary>
/// <param name="path">The folder.</param>
/// <param name="inputs">The files that the results were made from, which are never replaced.</param>
internal sealed class OutputFolder(string path, IEnumerable<string>? inputs = null)
{
    private static readonly StringComparer PathComparer = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    /// <summary>Fails now if writing would fail for want of a folder or of permission, and not after a long solve.</summary>
    public void Check() => Stage([new(".check", stream => stream.WriteByte(0))], keep: false);

    public string PathOf(string name) => Path.Combine(path, name);

    public void Replace(IEnumerable<OutputFile> files) => Stage(files, keep: true);

    // The same file under any name, links and all.
    private static string Real(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is not null ? Real(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
            : file.DirectoryName is { } parent ? Path.Combine(Real(parent), file.Name)
            : file.FullName;
    }

    private void Stage(IEnumerable<OutputFile> files, bool keep)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new UsageException($"Cannot write to '{path}': it is {(File.Exists(path) ? "a file" : "empty")}. Name a folder.");
        }

        var staged = new List<(string Temporary, string Final)>();
        try
        {
            var read = (inputs ?? []).Where(File.Exists).Select(Real).ToHashSet(PathComparer);
            foreach (var file in files)
            {
                var final = PathOf(file.Name);
                if (File.Exists(final) && read.Contains(Real(final)))
                {
                    throw new UsageException(
                        $"The results would replace '{final}', which they were read from. Nothing was replaced. Name another folder."
                    );
                }

                if (Directory.Exists(final))
                {
                    throw new IOException($"'{final}' is a folder.");
                }

                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(final))!);
                staged.Add(($"{final}.{Path.GetRandomFileName()}.tmp", final));
                using var stream = new FileStream(staged[^1].Temporary, FileMode.CreateNew, FileAccess.ReadWrite);
                file.Write(stream);
                stream.Flush(flushToDisk: true);
            }

            foreach (var (temporary, final) in keep ? staged : [])
            {
                File.Move(temporary, final, overwrite: true);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"Cannot write to '{path}': {e.Message.TrimEnd('.')}. Earlier results there are kept. Free some space, close any open file, or name another folder."
            );
        }
        finally
        {
            foreach (var (temporary, _) in staged.Where(file => File.Exists(file.Temporary)))
            {
                File.Delete(temporary);
            }
        }
    }
}
