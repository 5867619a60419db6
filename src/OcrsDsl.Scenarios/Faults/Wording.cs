using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Pieces of messages.</summary>
internal static class Wording
{
    // The user's text and names can be of any length or number, and a message must stay readable.
    private const int LongestQuote = 60;
    private const int LongestList = 12;

    // Long enough for every top-level key of a scenario.
    private const int LongestListOfKnown = 24;

    // A slip changes about one letter in three, and a name more than four edits away is another name.
    private const int LettersPerEdit = 3;
    private const int MostEdits = 4;

    public static string Quote(string text)
    {
        var shown = text.Length > LongestQuote ? text.Substring(0, LongestQuote) + "..." : text;
        return $"'{shown}'";
    }

    public static string Count(long count, string noun)
    {
        var ending = count == 1 ? "" : "s";
        return Invariant($"{count} {noun}{ending}");
    }

    public static string List(IEnumerable<string> items, int most = LongestList)
    {
        var all = items.ToList();
        var shown = string.Join(", ", all.Take(most));
        var hidden = all.Count - most;
        return hidden > 0 ? Invariant($"{shown} and {hidden} more") : shown;
    }

    /// <summary>A sentence that ends in a description after a colon, or in a full stop where a rule's author wrote none.</summary>
    public static string Described(string sentence, string description) =>
        description == "" ? sentence + "." : $"{sentence}: {description}";

    /// <summary>The text with a space for each line end, tab or other control character.</summary>
    public static string OnOneLine(string text) => new([.. text.Select(c => char.IsControl(c) ? ' ' : c)]);

    /// <summary>Offers the nearest known name, or lists them when none is near.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known)
    {
        if (Nearest(name, known) is { } nearest)
        {
            return $"Did you mean {Quote(nearest)}?";
        }

        return known.Count > 0 ? $"Known here: {List(known, LongestListOfKnown)}." : "None is known here.";
    }

    /// <summary>The first of the known names that are fewest edits away, or null if none is near enough to be a slip.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var allowedEdits = Math.Min(MostEdits, Math.Max(1, name.Length / LettersPerEdit));
        var candidates = known.Where(other => Math.Abs(other.Length - name.Length) <= allowedEdits && other.Length <= Limits.NameLength);

        string? nearest = null;
        var fewestEdits = allowedEdits + 1;
        foreach (var candidate in candidates)
        {
            var edits = EditDistance.Between(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits < fewestEdits)
            {
                nearest = candidate;
                fewestEdits = edits;
            }
        }

        return nearest;
    }
}
