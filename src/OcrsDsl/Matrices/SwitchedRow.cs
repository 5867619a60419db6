namespace OcrsDsl;

/// <summary>A row of the model that binaries switch, as it reads with no constant: one limit on some terms.</summary>
/// <param name="Row">The model's row, which has the constant in place.</param>
/// <param name="Guards">It applies while all of these are met. The innermost is last.</param>
/// <param name="Terms">Its terms, without the binaries.</param>
/// <param name="Sense">Whether the limit is an upper or a lower one.</param>
/// <param name="Limit">The limit, which keeps clear of any margin.</param>
internal sealed record SwitchedRow(int Row, Guard[] Guards, Terms Terms, Sense Sense, double Limit)
{
    /// <summary>The margin of its If, or 0 if it is no condition.</summary>
    public double Margin { get; init; }

    /// <summary>How far past its limit a plan may still go, into the margin.</summary>
    public double Leeway { get; init; }

    /// <summary>Whether it states the comparison of an If, and not what follows from it.</summary>
    public bool IsCondition => Margin > 0;

    public Guard Guard => Guards[^1];

    /// <summary>+1 for an upper limit and -1 for a lower one.</summary>
    public int Outwards => Sense == Sense.AtMost ? 1 : -1;

    /// <summary>The limit that every plan keeps, even one inside the margin.</summary>
    public double OuterLimit => Limit + (Outwards * Leeway);
}
