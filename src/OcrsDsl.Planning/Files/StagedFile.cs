namespace OcrsDsl.Planning;

/// <summary>A file that is written beside the one it is to replace. The earlier one is kept until the change is final.</summary>
internal sealed class StagedFile(string final)
{
    private readonly string successor = $"{final}.{Path.GetRandomFileName()}.tmp";
    private readonly string predecessor = $"{final}.{Path.GetRandomFileName()}.old";
    private bool isInPlace;

    public string Final => final;

    public void Write(OutputFile file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(final))!);
        using var stream = new FileStream(successor, FileMode.CreateNew, FileAccess.ReadWrite);
        file.Write(stream);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>Whether another program holds the earlier file, as Excel does with any that it shows.</summary>
    public bool IsOpenElsewhere()
    {
        try
        {
            File.Open(final, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException refusal)
        {
            return refusal is not FileNotFoundException;
        }
    }

    /// <summary>Replaces the earlier file in one step, with no way back.</summary>
    public void Overwrite() => File.Move(successor, final, overwrite: true);

    public void PutInPlace()
    {
        if (File.Exists(final))
        {
            File.Move(final, predecessor);
        }

        File.Move(successor, final, overwrite: true);
        isInPlace = true;
    }

    public void PutBack()
    {
        if (File.Exists(predecessor))
        {
            File.Move(predecessor, final, overwrite: true);
        }
        else if (isInPlace)
        {
            File.Delete(final);
        }
    }

    public void DiscardPredecessor()
    {
        if (File.Exists(predecessor))
        {
            // Windows lets a read-only file be renamed, but not deleted.
            if (OperatingSystem.IsWindows())
            {
                File.SetAttributes(predecessor, FileAttributes.Normal);
            }

            File.Delete(predecessor);
        }
    }

    public void DiscardSuccessor()
    {
        if (File.Exists(successor))
        {
            File.Delete(successor);
        }
    }
}
