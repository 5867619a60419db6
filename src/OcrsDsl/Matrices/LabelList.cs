using System.Collections;

namespace OcrsDsl;

/// <summary>Labels kept as numbers. Millions of references to their families would be scanned by every collection of garbage.</summary>
internal sealed class LabelList(int expected) : IReadOnlyList<Label>
{
    private readonly List<StoredLabel> items = new(expected);
    private readonly List<Family> families = [];
    private int latestFamily = -1;

    public int Count => items.Count;

    public Label this[int index] => LabelOf(items[index]);

    public void Add(Label label)
    {
        // Labels come in long runs of one family.
        if (latestFamily < 0 || families[latestFamily] != label.Family)
        {
            latestFamily = FindOrAdd(label.Family);
        }

        items.Add(new StoredLabel(latestFamily, label.Key));
    }

    public void RemoveLast() => items.RemoveAt(Count - 1);

    public IEnumerator<Label> GetEnumerator() => items.Select(LabelOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Label LabelOf(StoredLabel item) => new(families[item.Family], item.Key);

    private int FindOrAdd(Family family)
    {
        var known = families.LastIndexOf(family);
        if (known >= 0)
        {
            return known;
        }

        families.Add(family);
        return families.Count - 1;
    }

    private readonly record struct StoredLabel(int Family, int Key);
}
