namespace OcrsDsl.Scenarios;

/// <summary>Warns where a file changes a common value to no effect, since in the files that it extends every type has its own.</summary>
/// <param name="childPath">The last file of the chain of <c>extends</c>.</param>
/// <param name="types">The types.</param>
/// <param name="faults">Where faults go.</param>
internal sealed class ShadowedValues(string childPath, IReadOnlyList<DeclaredType> types, FaultList faults)
{
    public void Check(Mapping common) => Check(common, "", [.. types.Select(type => type.Overrides)]);

    private void Check(Mapping common, string path, List<Mapping> overrides)
    {
        foreach (var (key, value) in common.Pairs)
        {
            var own = overrides.Select(type => type[key.Text]).OfType<Node>().ToList();
            if (own.Count == 0 || own.Count < overrides.Count)
            {
                continue;
            }

            var keyPath = DottedPath.Join(path, key.Text);
            var blending = own.Where(node => Merging.Blends(value, node)).Cast<Mapping>().ToList();
            if (blending.Count > 0)
            {
                Check((Mapping)value, keyPath, blending);
            }
            else if (value.Place.Path == childPath && own.TrueForAll(node => node.Place.Path != childPath))
            {
                faults.OverriddenByEveryType(value.Place, keyPath, own[0].Place, types[0].Name);
            }
        }
    }
}
