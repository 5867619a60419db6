using System.Text.RegularExpressions;

namespace OcrsDsl;

/// <summary>A few changes of one family that stand for the rest: the first, the last, and then those that are least like the others.</summary>
internal sealed partial class ChangeExamples
{
    /// <param name="changes">The changes, in the model's order.</param>
    /// <param name="most">How many to show, which is at least two.</param>
    public ChangeExamples(List<LineChange> changes, int most)
    {
        // Terms drop out in the first and last periods, so that is where a slip shows.
        LineChange[] ends = [changes[0], changes[^1]];
        var patterns = changes.GroupBy(PatternOf).ToList();
        var unseen = patterns.ExceptBy(ends.Select(PatternOf), pattern => pattern.Key);
        var rarestFirst = unseen.OrderBy(pattern => pattern.Count()).Select(pattern => pattern.First());
        var chosen = ends.Concat(rarestFirst).Concat(changes).Distinct().Take(most).ToHashSet();

        Shown = changes.FindAll(chosen.Contains);
        Hidden = changes.Count - Shown.Count;
        HiddenAndUnlike = patterns.Where(pattern => !pattern.Any(chosen.Contains)).Sum(pattern => pattern.Count());
    }

    public IReadOnlyList<LineChange> Shown { get; }

    public int Hidden { get; }

    /// <summary>How many of the hidden differ from every example in more than their indices.</summary>
    public int HiddenAndUnlike { get; }

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Indices { get; }

    private static string PatternOf(LineChange change) => Indices.Replace(string.Join(";", change.Pieces), "");
}
