namespace OcrsDsl.Solvers;

/// <summary>A column that earns a multiple of its block's price, between limits that move with that price.</summary>
/// <param name="Column">The amount sold.</param>
/// <param name="Weight">The coefficient of its product with the price.</param>
/// <param name="Least">Its lower limit.</param>
/// <param name="Most">Its upper limit: in the shipped model, the demand.</param>
internal readonly record struct Sale(int Column, double Weight, Line Least, Line Most)
{
    // Limits closer than this are one limit, and dividing by the room between them would only magnify rounding.
    private const double NoRoom = 1e-9;

    // A price worked out to leave a whole number of units can leave this much less.
    private const double WholeRounding = 1e-8;

    /// <summary>How far the most lies above the least.</summary>
    public Line Room => Most - Least;

    public double MostWholeUnitsAt(double price) => Math.Floor(Most.At(price) + WholeRounding);

    /// <summary>The amount that lies a share of the way from the least to the most.</summary>
    public double AmountAt(double price, double share)
    {
        var least = Least.At(price);
        var room = Math.Max(0, Most.At(price) - least);
        return least + (share * room);
    }

    /// <summary>How far an amount lies from the least to the most.</summary>
    public double ShareOf(double price, double amount)
    {
        var room = Room.At(price);
        var aboveLeast = amount - Least.At(price);
        return room > NoRoom ? Math.Clamp(aboveLeast / room, 0, 1) : 1;
    }
}
