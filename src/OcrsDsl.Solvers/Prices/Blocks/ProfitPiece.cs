namespace OcrsDsl.Solvers;

/// <summary>A block's profit over a stretch of prices in which it is one quadratic.</summary>
internal readonly record struct ProfitPiece(double From, double To, double Square, double Slope, double Constant)
{
    // This many halvings place a crossing within a billionth of the piece.
    private const int Halvings = 30;

    /// <summary>The price that earns most.</summary>
    public double PeakPrice
    {
        get
        {
            if (Square < 0)
            {
                var vertex = -Slope / (2 * Square);
                return Math.Min(Math.Max(vertex, From), To);
            }

            return At(From) > At(To) ? From : To;
        }
    }

    public double At(double price) => (((Square * price) + Slope) * price) + Constant;

    public bool Reaches(double level) => At(PeakPrice) >= level;

    /// <summary>This piece with (weight * price + margin) * amount(price) added.</summary>
    public ProfitPiece Plus(double weight, double margin, Line amount) =>
        this with
        {
            Square = Square + (weight * amount.Slope),
            Slope = Slope + (weight * amount.AtZero) + (margin * amount.Slope),
            Constant = Constant + (margin * amount.AtZero),
        };

    /// <summary>Going from an end towards the peak, the last price still below a level; the end itself if it is not below.</summary>
    public double Crossing(double level, double end)
    {
        var inside = PeakPrice;
        var outside = end;
        for (var step = 0; step < Halvings && At(outside) < level; step++)
        {
            var middle = PriceRange.Midpoint(inside, outside);
            if (At(middle) < level)
            {
                outside = middle;
            }
            else
            {
                inside = middle;
            }
        }

        return outside;
    }
}
