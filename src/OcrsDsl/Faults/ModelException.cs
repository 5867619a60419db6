using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A declaration cannot be built for a network, or a model was asked for something it does not have.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>The same with the file and line of the declaration, where that is known.</summary>
    public Fault? Fault { get; internal init; }

    /// <summary>The part or rule that asked for a part which the model does not have, if that was the fault.</summary>
    internal string? UnfitPart { get; init; }

    /// <summary>Whether something written for one price on a lane met several.</summary>
    internal bool IsAboutSeasons { get; init; }
}
