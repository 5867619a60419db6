using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Finds a port or group from what someone wrote for it: exactly, or loosely where only one fits.</summary>
internal sealed class NameIndex
{
    private const int Ambiguous = -1;

    // A long table spells few names on many rows.
    private const int MostRemembered = 10_000;

    // A UN/LOCODE is printed with a space after its country.
    private static readonly Regex SpacedLocode = new("^([A-Z]{2})[ -]([A-Z0-9]{3})$");

    private static readonly Regex CodeAndName = new(@"^(.+?) ?[-\u2013/|(] ?([^()]+)\)?$");

    private readonly Func<string, string> bare;
    private readonly Dictionary<string, int?> known = [];
    private readonly Dictionary<string, int> loose = [];
    private readonly Dictionary<string, int> byBareSpelling = [];
    private readonly List<string> spellings = [];

    /// <param name="noun">What the names are names of.</param>
    /// <param name="codes">The names, which differ from each other.</param>
    public NameIndex(string noun, IReadOnlyList<string> codes)
        : this(noun, codes, _ => []) { }

    /// <param name="noun">What the names are names of.</param>
    /// <param name="codes">The names, which differ from each other.</param>
    /// <param name="otherNames">The other names of the one at a position.</param>
    /// <param name="bare">Takes from a spelling in capitals what does not matter. By default, the space in a UN/LOCODE.</param>
    public NameIndex(string noun, IReadOnlyList<string> codes, Func<int, IEnumerable<string>> otherNames, Func<string, string>? bare = null)
    {
        this.bare = bare ?? AsLocode;
        Noun = noun;
        Codes = codes;
        for (var position = 0; position < codes.Count; position++)
        {
            known[codes[position]] = position;
            foreach (var name in otherNames(position).Prepend(codes[position]))
            {
                spellings.Add(name);
                Add(loose, LooseSpelling(name), position);
                Add(byBareSpelling, this.bare(LooseSpelling(name)), position);
            }
        }
    }

    public string Noun { get; }

    public IReadOnlyList<string> Codes { get; }

    /// <summary>Every name, as it is declared.</summary>
    public IReadOnlyList<string> Spellings => spellings;

    public int? Find(string text)
    {
        if (known.TryGetValue(text, out var position))
        {
            return position;
        }

        if (text.Length is 0 or > Limits.NameLength)
        {
            return null;
        }

        var spelling = LooseSpelling(text);
        var fits = loose.TryGetValue(spelling, out var found) || byBareSpelling.TryGetValue(bare(spelling), out found);
        position = fits && found != Ambiguous ? found : ByCodeAndName(spelling);
        if (known.Count < MostRemembered)
        {
            known.Add(text, position);
        }

        return position;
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

    private static void Add(Dictionary<string, int> positions, string spelling, int position)
    {
        var fitsAnother = positions.TryGetValue(spelling, out var other) && other != position;
        positions[spelling] = fitsAnother ? Ambiguous : position;
    }

    private static string AsLocode(string spelling) => SpacedLocode.Replace(spelling, "$1$2");

    // As in "SHA - Shanghai" and "Shanghai (SHA)". Both must name the same, or "SHA - Total" would be a port.
    private int? ByCodeAndName(string spelling)
    {
        var parts = CodeAndName.Match(spelling);
        if (!parts.Success || !loose.TryGetValue(parts.Groups[1].Value, out var first) || first == Ambiguous)
        {
            return null;
        }

        return loose.TryGetValue(parts.Groups[2].Value, out var second) && second == first ? first : null;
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
    public static string LooseSpelling(string name)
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
