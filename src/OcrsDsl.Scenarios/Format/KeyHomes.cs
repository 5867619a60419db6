namespace OcrsDsl.Scenarios;

/// <summary>Finds where a key belongs, for someone who has indented it wrongly.</summary>
internal static class KeyHomes
{
    /// <summary>The dotted paths of the sections in which a key of this name may stand.</summary>
    public static IReadOnlyList<string> Of(string name, RecordShape format) => [.. Within(format, "", name)];

    private static IEnumerable<string> Within(Shape shape, string path, string name) =>
        shape switch
        {
            RecordShape record => WithinRecord(record, path, name),
            NamedShape named => Within(named.Item, DottedPath.Join(path, "<name>"), name),
            OverridesShape overrides => WithinRecord(overrides.Record, path, name),
            ListShape list => Within(list.Item, path, name),
            EitherShape { Options: [var usual, ..] } => Within(usual, path, name),
            _ => [],
        };

    private static List<string> WithinRecord(RecordShape record, string path, string name)
    {
        var homes = new List<string>();
        foreach (var key in record.Keys)
        {
            if (key.Name == name)
            {
                homes.Add(path);
            }

            homes.AddRange(Within(key.Shape, DottedPath.Join(path, key.Name), name));
        }

        return homes;
    }
}
