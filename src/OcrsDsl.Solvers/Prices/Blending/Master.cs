namespace OcrsDsl.Solvers;

/// <summary>
/// The linear program that blends each block's offers under the linking rows. An offer is a column, whose value is its
/// weight. After the linking rows comes one row for each block, which makes its weights sum to one.
/// </summary>
internal sealed class Master(Decomposition decomposition, Budget budget, double[]? guess) : IDisposable
{
    private readonly LinearProgram program = new(ProblemWithoutOffers(decomposition), budget, GuessForAllRows(decomposition, guess));
    private readonly OfferColumns offerColumns = new(decomposition.Linking);
    private List<Offer> offers = [];

    public double Profit => program.Profit;

    /// <summary>Each block's blend after the last solve.</summary>
    public Blend[] Blends { get; private set; } = [];

    /// <summary>The duals of the linking rows.</summary>
    public double[] CopyDuals() => program.Duals[..decomposition.Linking.Rows];

    /// <summary>Allows only the offers whose prices lie in these ranges.</summary>
    public void Restrict(PriceRange[] ranges)
    {
        for (var i = 0; i < offers.Count; i++)
        {
            var offer = offers[i];
            var isAllowed = ranges[offer.Block.Index].Contains(offer.Price);
            program.SetBounds(ColumnOf(i), 0, isAllowed ? double.PositiveInfinity : 0);
        }
    }

    /// <summary>Adds an offer, unless the master has it already.</summary>
    public void Add(Offer offer)
    {
        if (!offers.Exists(offer.IsSameAs))
        {
            Append(offer, offerColumns.Of(offer));
        }
    }

    /// <summary>Adds an offer if its reduced profit at the last solve is above the least gain.</summary>
    public bool AddIfItPays(Offer offer, double leastGain)
    {
        var column = offerColumns.Of(offer);
        var pays = column.ReducedProfit(program.Duals) > leastGain;
        if (pays)
        {
            Append(offer, column);
        }

        return pays;
    }

    public Outcome Solve()
    {
        var outcome = program.Solve();
        if (outcome != Outcome.Optimal)
        {
            return outcome;
        }

        Blends = ReadBlends();
        var idleCount = offers.Count - Blends.Sum(blend => blend.Parts.Count);
        if (idleCount > ColumnGenerationTuning.MostIdleOffers * Blends.Length)
        {
            DropStaleOffers();
        }

        return outcome;
    }

    public void Dispose() => program.Dispose();

    private static double[]? GuessForAllRows(Decomposition decomposition, double[]? guess) =>
        guess is null ? null : [.. guess, .. new double[decomposition.Blocks.Length]];

    // Prices and sales enter only through offers, so their own columns are held at zero.
    private static LinearProblem ProblemWithoutOffers(Decomposition decomposition)
    {
        var linking = decomposition.Linking;
        var lower = new double[linking.Columns];
        var upper = new double[linking.Columns];
        foreach (var column in decomposition.OtherColumns)
        {
            lower[column] = linking.Lower[column];
            upper[column] = linking.Upper[column];
        }

        var weightSums = Enumerable.Repeat(1.0, decomposition.Blocks.Length);
        return linking with
        {
            Lower = lower,
            Upper = upper,
            RowLower = [.. linking.RowLower, .. weightSums],
            RowUpper = [.. linking.RowUpper, .. weightSums],
        };
    }

    private int ColumnOf(int offer) => decomposition.Linking.Columns + offer;

    private double WeightOf(int offer) => program.Values[ColumnOf(offer)];

    private double GainOf(int offer) => program.ReducedProfit(ColumnOf(offer));

    private void Append(Offer offer, ExtraColumn column)
    {
        offers.Add(offer);
        program.Add(column);
    }

    private Blend[] ReadBlends()
    {
        var partsByBlock = Array.ConvertAll(decomposition.Blocks, _ => new List<WeightedOffer>());
        for (var i = 0; i < offers.Count; i++)
        {
            var weight = WeightOf(i);
            if (weight > ColumnGenerationTuning.LeastWeight)
            {
                partsByBlock[offers[i].Block.Index].Add(new(offers[i], weight));
            }
        }

        return Array.ConvertAll(partsByBlock, parts => new Blend(parts));
    }

    // An offer with a reduced profit is not in the basis, so dropping it keeps the warm start.
    private void DropStaleOffers()
    {
        var gains = Enumerable.Range(0, offers.Count).Select(GainOf).ToArray();
        var idle = Enumerable
            .Range(0, offers.Count)
            .Where(i => Math.Abs(gains[i]) > ColumnGenerationTuning.BasisTolerance && WeightOf(i) == 0);

        var isDropped = new bool[offers.Count];
        foreach (var ofOneBlock in idle.GroupBy(i => offers[i].Block.Index))
        {
            // An offer that would pay is idle only because its price is out of range.
            var outOfRange = ofOneBlock.Where(i => gains[i] > 0);
            var nearestToPayingFirst = ofOneBlock.Where(i => gains[i] < 0).OrderByDescending(i => gains[i]);
            var farFromPaying = nearestToPayingFirst.Skip(ColumnGenerationTuning.IdleOffersKept);
            foreach (var i in outOfRange.Concat(farFromPaying))
            {
                isDropped[i] = true;
            }
        }

        program.RemoveExtras(isDropped);
        offers = [.. offers.Where((_, i) => !isDropped[i])];
    }
}
