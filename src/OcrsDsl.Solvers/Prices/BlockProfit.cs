namespace OcrsDsl.Solvers;

/// <summary>
/// What a block earns at each price once the linking rows are paid for at given duals. A sale is made in full
/// where the price covers its cost, so between two such thresholds the profit is one quadratic.
/// </summary>
internal sealed class BlockProfit(Block block, LinearProblem linking)
{
    private readonly double[] margins = new double[block.Sales.Length];
    private readonly double[] thresholds = new double[block.Sales.Length];
    private readonly int[] order = new int[block.Sales.Length];
    private readonly List<Piece> pieces = [];

    public double BestPrice { get; private set; }

    public double Best { get; private set; }

    public void Evaluate(double[] duals, PriceRange range)
    {
        var (piece, count) = (new Piece(range.Low, range.High, 0, linking.ReducedProfit(block.Price, duals), 0), 0);
        for (var i = 0; i < margins.Length; i++)
        {
            ref readonly var sale = ref block.Sales[i];
            var margin = margins[i] = linking.ReducedProfit(sale.Column, duals);
            var threshold = -margin / sale.Weight;
            piece = piece.Plus(
                sale.Weight,
                margin,
                (sale.Weight > 0 ? threshold <= range.Low : threshold > range.Low) ? sale.Most : sale.Least
            );
            if (threshold > range.Low && threshold < range.High)
            {
                (thresholds[count], order[count], count) = (threshold, i, count + 1);
            }
        }

        Array.Sort(thresholds, order, 0, count);
        pieces.Clear();
        for (var k = 0; k < count; k++)
        {
            ref readonly var sale = ref block.Sales[order[k]];
            pieces.Add(piece with { To = thresholds[k] });
            piece = piece.Plus(sale.Weight, margins[order[k]], sale.Weight > 0 ? sale.Most - sale.Least : sale.Least - sale.Most) with
            {
                From = thresholds[k],
            };
        }

        pieces.Add(piece);
        Best = double.NegativeInfinity;
        foreach (var each in pieces)
        {
            // Among equals the highest price wins, so a lane that rents nothing does not show a price of zero.
            if (each.Peak() is var price && each.At(price) >= Best)
            {
                (BestPrice, Best) = (price, each.At(price));
            }
        }
    }

    /// <summary>The best way to run the block at a price.</summary>
    public Offer OfferAt(double price)
    {
        var shares = new double[margins.Length];
        for (var i = 0; i < shares.Length; i++)
        {
            shares[i] = (block.Sales[i].Weight * price) + margins[i] > 0 ? 1 : 0;
        }

        return new(block, price, shares);
    }

    /// <summary>The least range that holds every price within this much of the best.</summary>
    public PriceRange Within(double loss)
    {
        var level = Best - loss;
        var (first, last) = (
            pieces.Find(piece => piece.At(piece.Peak()) >= level),
            pieces.FindLast(piece => piece.At(piece.Peak()) >= level)
        );
        return new(first.Crossing(level, first.From), last.Crossing(level, last.To));
    }

    private readonly record struct Piece(double From, double To, double Square, double Slope, double Constant)
    {
        public double At(double price) => (((Square * price) + Slope) * price) + Constant;

        // Adds (weight * price + margin) * amount(price).
        public Piece Plus(double weight, double margin, Line amount) =>
            new(
                From,
                To,
                Square + (weight * amount.Slope),
                Slope + (weight * amount.AtZero) + (margin * amount.Slope),
                Constant + (margin * amount.AtZero)
            );

        public double Peak() =>
            Square < 0 ? Math.Min(Math.Max(-Slope / (2 * Square), From), To)
            : At(From) > At(To) ? From
            : To;

        // Between an end and the peak, the last price that is still below the level.
        public double Crossing(double level, double end)
        {
            var inside = Peak();
            for (var step = 0; step < 30 && At(end) < level; step++)
            {
                var middle = (inside + end) / 2;
                (inside, end) = At(middle) < level ? (inside, middle) : (middle, end);
            }

            return end;
        }
    }
}
