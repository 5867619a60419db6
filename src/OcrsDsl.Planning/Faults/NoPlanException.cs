namespace OcrsDsl;

/// <summary>A solve ended with no plan.</summary>
public sealed class NoPlanException : Exception
{
    internal NoPlanException(string message, bool isInfeasible)
        : base(message) => IsInfeasible = isInfeasible;

    /// <summary>True if it is proved that there is none, and the message then names the conflict. False if the search stopped first.</summary>
    public bool IsInfeasible { get; }
}
