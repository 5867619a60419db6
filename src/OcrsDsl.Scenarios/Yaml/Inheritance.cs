namespace OcrsDsl.Scenarios;

/// <summary>Resolves <c>extends</c>: mappings merge key by key and the child wins; anything else is replaced.</summary>
internal sealed class Inheritance(SourceFiles files, FaultList faults)
{
    private readonly List<string> chain = [];
    private int values;

    public Mapping? Load(string path, Place namedAt)
    {
        if (YamlParser.Read(files, path, namedAt, faults, ref values) is not { } file || !ScenarioFormat.IsKnownVersion(file, faults))
        {
            return null;
        }

        var identity = Path.GetFullPath(path);
        var circle = chain.Contains(identity);
        chain.Add(identity);
        if (circle || chain.Count > Limits.ExtendsChain)
        {
            faults.Add(
                circle ? FaultKind.ExtendsCircle : FaultKind.PastLimit,
                namedAt,
                circle
                    ? $"'extends' runs in a circle: {string.Join(" -> ", chain.SkipWhile(link => link != identity).Select(link => Path.GetFileName(link)))}. Remove one link."
                    : Invariant($"The chain of 'extends' is longer than the limit of {Limits.ExtendsChain} files.")
            );
            return null;
        }

        switch (file["extends"])
        {
            case null:
                return Merge(null, file) as Mapping;
            case Scalar { IsBlank: false } name:
                return Load(SourceFiles.Beside(path, name.Text), name.Place) is { } parent
                    ? Merge(parent, file.Without("extends")) as Mapping
                    : null;
            case var other:
                faults.Add(FaultKind.WrongShape, other.Place, $"'extends' needs the path of one file, but is {other.Description}.");
                return null;
        }
    }

    public Node Merge(Node? parent, Node child)
    {
        if (child is not Mapping changes)
        {
            return child;
        }

        var inherited = child.Override != Override.Replace && parent is Mapping mapping && Merges(mapping, changes) ? mapping.Pairs : [];
        if (
            child.Override != Override.Replace
            && parent is not null
            && inherited.Count == 0
            && parent is not Mapping { Pairs.Count: 0 }
            && !TableSource.NamesFile(changes)
        )
        {
            faults.Add(
                FaultKind.Assumed,
                child.Place,
                $"This mapping replaces the whole value on {parent.Place.SeenFrom(child.Place)}, as only mappings merge. Write !replace before it if that is meant."
            );
        }

        var pairs = inherited.Select(Pair? (pair) => pair).ToList();
        var positions = inherited.Select((pair, i) => (pair.Key.Text, i)).ToDictionary(key => key.Text, key => key.i);
        foreach (var pair in changes.Pairs)
        {
            var known = positions.TryGetValue(pair.Key.Text, out var at);
            if (known)
            {
                pairs[at] = pair.Value.Override == Override.Remove ? null : pair with { Value = Merge(inherited[at].Value, pair.Value) };
            }
            else if (pair.Value.Override == Override.Remove)
            {
                faults.Add(FaultKind.UnknownKey, pair.Key.Place, () =>
                    $"There is no inherited {pair.Key.Description} to remove. {Wording.Suggest(pair.Key.Text, positions.Keys)}"
                );
            }
            else
            {
                pairs.Add(pair with { Value = Merge(null, pair.Value) });
            }
        }

        return new Mapping(child.Place, [.. pairs.OfType<Pair>()]);
    }

    // A table's options and a table written out are both mappings, but mixing them means nothing.
    private static bool Merges(Mapping parent, Mapping child) =>
        TableSource.NamesFile(parent)
            ? child.Pairs.All(pair => TableSource.Options.Find(pair.Key.Text) is not null)
            : !TableSource.NamesFile(child);
}
