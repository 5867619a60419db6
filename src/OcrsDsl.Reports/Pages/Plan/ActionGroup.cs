namespace OcrsDsl.Reports;

/// <summary>The actions of one kind.</summary>
/// <param name="Title">The kind.</param>
/// <param name="Table">The largest.</param>
/// <param name="Folded">The next, which start folded away.</param>
/// <param name="LeftOut">How many more there are.</param>
internal sealed record ActionGroup(string Title, TextTable Table, TextTable Folded, int LeftOut)
{
    private const int MostShown = 10;

    // More would make the page slow to open.
    private const int MostFolded = 300;

    /// <summary>A sentence about them all, or nothing.</summary>
    public string Lead { get; init; } = "";

    public static ActionGroup Of(string title, TextTable all)
    {
        var folded = all with { Rows = [.. all.Rows.Skip(MostShown).Take(MostFolded)] };
        return new(title, all.First(MostShown), folded, Math.Max(0, all.Rows.Count - MostShown - MostFolded));
    }
}
