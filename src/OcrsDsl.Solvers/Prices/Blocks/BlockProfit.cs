namespace OcrsDsl.Solvers;

/// <summary>
/// What a block earns at each price once the linking rows are paid for at given duals. A sale is made in full
/// where the price covers its cost, so between two such thresholds the profit is one quadratic.
/// </summary>
internal sealed class BlockProfit(Block block, LinearProblem linking)
{
    // What a unit of each sale earns apart from the price: as a rule, minus the worth of the container it takes.
    private readonly double[] margins = new double[block.Sales.Length];

    // The prices inside the range at which a sale starts or stops paying, and which sale that is.
    private readonly double[] thresholds = new double[block.Sales.Length];
    private readonly int[] saleAtThreshold = new int[block.Sales.Length];
    private readonly List<ProfitPiece> pieces = [];
    private int thresholdCount;
    private double priceMargin;

    public double BestPrice { get; private set; }

    /// <summary>How many sales the last evaluation counted in whole units, as a measure of work.</summary>
    public long SalesTried { get; private set; }

    public double BestProfit { get; private set; }

    public void Evaluate(double[] duals, PriceRange range)
    {
        var lowest = StartAtLowestPrice(duals, range);
        CutAtThresholds(lowest);
        FindPeak();
        if (block.SellsWholeUnits)
        {
            FindPeakInWholeUnits(block.Menu);
        }
    }

    /// <summary>The best way to run the block: its best price, with every sale that pays at that price made in full.</summary>
    public Offer BestOffer()
    {
        var shares = new double[margins.Length];
        for (var i = 0; i < shares.Length; i++)
        {
            var gain = (block.Sales[i].Weight * BestPrice) + margins[i];
            shares[i] = gain > 0 ? block.FullShareOf(i, BestPrice) : 0;
        }

        return new(block, BestPrice, shares);
    }

    /// <summary>The least range that holds every price that earns within this much of the best.</summary>
    public PriceRange PricesWithin(double loss)
    {
        var level = BestProfit - loss;
        var first = pieces.Find(piece => piece.Reaches(level));
        var last = pieces.FindLast(piece => piece.Reaches(level));
        return block.Allowed(new PriceRange(first.Crossing(level, first.From), last.Crossing(level, last.To)));
    }

    /// <summary>Notes the margins and thresholds, and returns the profit as it is before the first threshold.</summary>
    private ProfitPiece StartAtLowestPrice(double[] duals, PriceRange range)
    {
        priceMargin = linking.ReducedProfit(block.PriceColumn, duals);
        var piece = new ProfitPiece(range.Low, range.High, Square: 0, Slope: priceMargin, Constant: 0);
        thresholdCount = 0;
        for (var i = 0; i < margins.Length; i++)
        {
            ref readonly var sale = ref block.Sales[i];
            var margin = linking.ReducedProfit(sale.Column, duals);
            margins[i] = margin;

            var threshold = -margin / sale.Weight;
            var paysAtLowest = sale.Weight > 0 ? threshold <= range.Low : threshold > range.Low;
            piece = piece.Plus(sale.Weight, margin, paysAtLowest ? sale.Most : sale.Least);
            if (threshold > range.Low && threshold < range.High)
            {
                thresholds[thresholdCount] = threshold;
                saleAtThreshold[thresholdCount] = i;
                thresholdCount++;
            }
        }

        return piece;
    }

    private void CutAtThresholds(ProfitPiece piece)
    {
        Array.Sort(thresholds, saleAtThreshold, 0, thresholdCount);
        pieces.Clear();
        for (var k = 0; k < thresholdCount; k++)
        {
            pieces.Add(piece with { To = thresholds[k] });

            var i = saleAtThreshold[k];
            ref readonly var sale = ref block.Sales[i];
            var change = sale.Weight > 0 ? sale.Most - sale.Least : sale.Least - sale.Most;
            piece = piece.Plus(sale.Weight, margins[i], change) with { From = thresholds[k] };
        }

        pieces.Add(piece);
    }

    private void FindPeak()
    {
        BestProfit = double.NegativeInfinity;
        foreach (var piece in pieces)
        {
            if (block.Menu is { } menu)
            {
                ConsiderMenu(piece, menu);
            }
            else
            {
                Consider(piece.PeakPrice, piece.At(piece.PeakPrice));
            }
        }
    }

    // The best price of a quadratic on a menu lies next to its peak, or at one of its ends.
    private void ConsiderMenu(ProfitPiece piece, PriceMenu menu)
    {
        var peak = piece.PeakPrice;
        foreach (
            var price in (ReadOnlySpan<double>)
                [menu.AtOrAbove(piece.From), menu.AtOrBelow(peak), menu.AtOrAbove(peak), menu.AtOrBelow(piece.To)]
        )
        {
            if (price >= piece.From && price <= piece.To)
            {
                Consider(price, piece.At(price));
            }
        }
    }

    // Whole units earn no more than the pieces say, so only the prices at which the pieces beat a known profit need counting.
    private void FindPeakInWholeUnits(PriceMenu menu)
    {
        var known = WholeProfitAt(BestPrice);
        var loss = Math.Max(0, BestProfit - known) + (Incumbent.Rounding * Magnitude.Of(BestProfit));
        var rivals = menu.In(PricesWithin(loss));
        BestProfit = known;
        SalesTried = (long)rivals.Length * margins.Length;
        foreach (var price in rivals)
        {
            Consider(price, WholeProfitAt(price));
        }
    }

    private double WholeProfitAt(double price)
    {
        var profit = priceMargin * price;
        for (var i = 0; i < margins.Length; i++)
        {
            ref readonly var sale = ref block.Sales[i];
            var gain = (sale.Weight * price) + margins[i];
            profit += gain * (gain > 0 ? sale.MostWholeUnitsAt(price) : sale.Least.AtZero);
        }

        return profit;
    }

    // Among equals the highest price wins, so a lane that rents nothing does not show a price of zero.
    private void Consider(double price, double profit)
    {
        if (profit >= BestProfit)
        {
            BestPrice = price;
            BestProfit = profit;
        }
    }
}
