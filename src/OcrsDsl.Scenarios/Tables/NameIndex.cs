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
        Noun = noun;
        Codes = codes;
        for (var position = 0; position < codes.Count; position++)
        {
            exact[codes[position]] = position;
            AddLoosely(codes[position], position);
            if (longNames?[position] is { } longName)
            {
                AddLoosely(longName, position);
            }
        }
    }

    public string Noun { get; }

    public IReadOnlyList<string> Codes { get; }

    public int? Find(string text)
    {
        if (exact.TryGetValue(text, out var position))
        {
            return position;
        }

        if (text.Length is 0 or > Limits.NameLength)
        {
            return null;
        }

        var fitsOne = loose.TryGetValue(LooseSpelling(text), out position) && position != Ambiguous;
        return fitsOne ? position : null;
    }

    /// <summary>The position, or null after a fault. Any advice takes the place of a suggested name.</summary>
    public int? Require(string text, Place place, FaultList faults, Func<string>? advice = null)
    {
        var position = Find(text);
        if (position is null)
        {
            ReportNotFound(text, place, faults, advice);
        }

        return position;
    }

    public string Describe(TableKey key) => key.Second == TableKey.NoSecond ? Codes[key.First] : $"{Codes[key.First]}>{Codes[key.Second]}";

    private void AddLoosely(string name, int position)
    {
        var spelling = LooseSpelling(name);
        var fitsAnother = loose.TryGetValue(spelling, out var other) && other != position;
        loose[spelling] = fitsAnother ? Ambiguous : position;
    }

    private void ReportNotFound(string text, Place place, FaultList faults, Func<string>? advice)
    {
        if (text.Length == 0)
        {
            faults.BlankName(place, Noun);
        }
        else if (loose.ContainsKey(LooseSpelling(text)))
        {
            faults.NameFitsSeveral(place, Noun, text);
        }
        else
        {
            faults.UnknownName(place, Noun, text, () => advice?.Invoke() ?? Wording.Suggest(text, Codes));
        }
    }

    // Spreadsheets turn 007 into 7, and guard text that looks like a formula with an apostrophe.
    private static string LooseSpelling(string name)
    {
        var unguarded = Letters.Narrow(name).TrimStart('\'');
        var words = unguarded.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var evenlySpaced = string.Join(" ", words);
        if (Numbers.IsDigits(evenlySpaced))
        {
            return "0" + evenlySpaced.TrimStart('0');
        }

        return Letters.Composed(evenlySpaced).ToUpperInvariant();
    }
}
