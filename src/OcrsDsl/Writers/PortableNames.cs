namespace OcrsDsl;

/// <summary>Names for LP and MPS files: plain ASCII, short enough for every reader, and never two alike.</summary>
internal static class PortableNames
{
    private const int Longest = 90;

    /// <summary>The variable that carries the profit's constant, since readers disagree on how to write one.</summary>
    public const string One = "constant_one";

    public static string[] Of(LabelList labels)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { One };
        return
        [
            .. labels.Select(
                (label, i) =>
                {
                    // The brackets keep a name with no indices from being a keyword, such as "end" or "free".
                    var indices = label.Indices.SelectMany(index =>
                        index is Lane lane ? [lane.Origin.Code, lane.Destination.Code] : new[] { index.ToString()! }
                    );
                    var name = $"{Plain(label.Family.Name)}({string.Join(",", indices.Select(Plain))})";
                    return name.Length <= Longest && taken.Add(name)
                        ? name
                        : Invariant($"{name[..Math.Min(name.Length, Longest - 10)]}#{i}");
                }
            ),
        ];
    }

    private static string Plain(string text) => string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '_'));
}
