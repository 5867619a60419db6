using System.Collections;

namespace OcrsDsl;

/// <summary>Labels kept as numbers. Millions of references to their families would be scanned by every collection of garbage.</summary>
internal sealed class LabelList(int expected) : IReadOnlyList<Label>
{
    private readonly List<(int Family, int Key)> items = new(expected);
    private readonly List<Family> families = [];
    private int latest = -1;

    public int Count => items.Count;

    public Label this[int index] => new(families[items[index].Family], items[index].Key);

    public void Add(Label label)
    {
        if ((latest < 0 || families[latest] != label.Family) && (latest = families.LastIndexOf(label.Family)) < 0)
        {
            latest = families.Count;
            families.Add(label.Family);
        }

        items.Add((latest, label.Key));
    }

    public void RemoveLast() => items.RemoveAt(Count - 1);

    public IEnumerator<Label> GetEnumerator() => items.Select(item => new Label(families[item.Family], item.Key)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
