namespace OcrsDsl.Scenarios;

/// <summary>Finds a port or group from what someone wrote for it: exactly, or loosely where only one fits.</summary>
internal sealed class NameIndex
{
    private const int Ambiguous = -1;
    private readonly Dictionary<string, int> exact = [];
    private readonly Dictionary<string, int> loose = [];

    /// <param name="noun">What the names are names of.</param>
    /// <param name="codes">The names, which differ from each other.</param>
    /// <param name="longNames">A second name for each, or null.</param>
    public NameIndex(string noun, IReadOnlyList<string> codes, IReadOnlyList<string?>? longNames = null)
    {
        (Noun, Codes) = (noun, codes);
        for (var i = 0; i < codes.Count; i++)
        {
            exact[codes[i]] = i;
            foreach (var spelling in new[] { codes[i], longNames?[i] }.OfType<string>().Select(Loose))
            {
                loose[spelling] = loose.TryGetValue(spelling, out var other) && other != i ? Ambiguous : i;
            }
        }
    }

    public string Noun { get; }

    public IReadOnlyList<string> Codes { get; }

    public int? Find(string text) =>
        exact.TryGetValue(text, out var index)
        || (text.Length is > 0 and <= Limits.NameLength && loose.TryGetValue(Loose(text), out index) && index != Ambiguous)
            ? index
            : null;

    public int? Require(string text, Place place, FaultList faults, Func<string>? advice = null)
    {
        var index = Find(text);
        if (index is null)
        {
            faults.Add(FaultKind.UnknownName, place, () => text.Length == 0 ? $"A {Noun} is needed here, but the cell is blank."
                : loose.ContainsKey(Loose(text)) ? $"{Wording.Quote(text)} fits more than one {Noun}. Write it exactly as it is declared."
                : $"Unknown {Noun} {Wording.Quote(text)}. {advice?.Invoke() ?? Wording.Suggest(text, Codes)}");
        }

        return index;
    }

    public string Describe(TableKey key) => key.Second < 0 ? Codes[key.First] : $"{Codes[key.First]}>{Codes[key.Second]}";

    // Spreadsheets turn 007 into 7, and guard text that looks like a formula with an apostrophe.
    private static string Loose(string name)
    {
        var words = string.Join(" ", Letters.Narrow(name).TrimStart('\'').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return Numbers.IsDigits(words) ? "0" + words.TrimStart('0') : Letters.Composed(words).ToUpperInvariant();
    }
}
