namespace OcrsDsl.Scenarios;

/// <summary>Pieces of messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Quote(string text) => $"'{(text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text)}'";

    public static string Count(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string List(IEnumerable<string> items, int most = 12)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? Invariant($" and {all.Count - most} more") : "");
    }

    /// <summary>Offers the nearest known name, or lists them when none is near.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known) =>
        Nearest(name, known) is { } nearest ? $"Did you mean {Quote(nearest)}?"
        : known.Count > 0 ? $"Known here: {List(known, 16)}."
        : "None is known here.";

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var allowed = Math.Min(4, Math.Max(1, name.Length / 3));
        return known
            .Where(other => Math.Abs(other.Length - name.Length) <= allowed && other.Length <= Limits.NameLength)
            .Select(other => (Name: other, Distance: Distance(name.ToUpperInvariant(), other.ToUpperInvariant())))
            .Where(match => match.Distance <= allowed)
            .OrderBy(match => match.Distance)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    // Edits from one word to the other, a swap of neighbours counting as one.
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
