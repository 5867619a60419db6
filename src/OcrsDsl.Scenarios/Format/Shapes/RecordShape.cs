namespace OcrsDsl.Scenarios;

/// <summary>A mapping with fixed keys.</summary>
internal sealed record RecordShape(params Key[] Keys) : Shape
{
    public IReadOnlyList<string> Names => [.. Keys.Select(key => key.Name)];

    public IEnumerable<Key> RequiredKeys => Keys.Where(key => key.Required);

    public Key? Find(string name) => Array.Find(Keys, key => key.Name == name);
}
