namespace OcrsDsl;

/// <summary>What a plan asks for in its first period.</summary>
public enum ActionKind
{
    /// <summary>Book empties on a lane.</summary>
    BookEmpties,

    /// <summary>Buy containers at a port.</summary>
    Buy,

    /// <summary>Sell containers at a port.</summary>
    Sell,

    /// <summary>Leave some promised containers short.</summary>
    BookingAtRisk,

    /// <summary>Quote a price on a lane.</summary>
    QuotePrice,
}
