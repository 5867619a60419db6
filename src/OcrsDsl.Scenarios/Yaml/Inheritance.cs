namespace OcrsDsl.Scenarios;

/// <summary>Follows one chain of <c>extends</c>, and merges its files into one mapping.</summary>
internal sealed class Inheritance(SourceFiles files, FaultList faults)
{
    private readonly List<string> chain = [];
    private int valuesRead;

    /// <summary>The file merged over all that it extends, or null after a fault that leaves nothing to read.</summary>
    public Mapping? Load(string path, Place namedAt)
    {
        var file = YamlParser.Read(files, path, namedAt, faults, ref valuesRead);
        if (file is null || !ScenarioFormat.IsKnownVersion(file, faults))
        {
            return null;
        }

        if (!TryAddToChain(path, namedAt))
        {
            return null;
        }

        if (file["extends"] is not { } extends)
        {
            return Merging.Merge(null, file, faults);
        }

        if (extends is not Scalar { IsBlank: false } parentName)
        {
            faults.ExtendsIsNoPath(extends);
            return null;
        }

        var parent = Load(SourceFiles.Beside(path, parentName.Text), parentName.Place);
        return parent is null ? null : Merging.Merge(parent, file.Without("extends"), faults);
    }

    private bool TryAddToChain(string path, Place namedAt)
    {
        var fullPath = Path.GetFullPath(path);
        var earlier = chain.IndexOf(fullPath);
        chain.Add(fullPath);
        if (earlier >= 0)
        {
            faults.ExtendsInCircle(namedAt, chain.Skip(earlier));
            return false;
        }

        if (chain.Count > Limits.ExtendsChain)
        {
            faults.ExtendsChainTooLong(namedAt);
            return false;
        }

        return true;
    }
}
