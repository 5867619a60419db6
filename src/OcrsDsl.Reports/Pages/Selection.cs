using static System.FormattableString;

namespace OcrsDsl.Reports;

/// <summary>How many of some things a page shows.</summary>
internal sealed record Selection(int Shown, int All, string Noun)
{
    // On a large network a page shows what matters most, and leaves the rest to the tables.
    public const int MostBars = 20;
    public const int MostInBrief = 12;

    public bool IsPart => Shown < All;

    /// <summary>"every lane", or "the 20 of 132 lanes" and then how they were chosen.</summary>
    public string Phrase(string chosenBy) => IsPart ? Invariant($"the {Shown} of {All:N0} {Noun}s {chosenBy}") : $"every {Noun}";
}
