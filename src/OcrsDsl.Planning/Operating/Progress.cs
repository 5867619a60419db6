namespace OcrsDsl.Planning;

/// <summary>How a method's turn in a period ended.</summary>
internal enum Progress
{
    Decided,

    /// <summary>It is proved that, after what was decided before, no decision meets the scenario's rules.</summary>
    Stuck,

    /// <summary>The effort was spent before a decision was found.</summary>
    Stopped,
}
