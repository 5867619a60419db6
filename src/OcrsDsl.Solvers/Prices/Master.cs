namespace OcrsDsl.Solvers;

/// <summary>An offer and its weight in a blend.</summary>
internal readonly record struct Blended(Offer Offer, double Weight);

/// <summary>The linear program that blends each block's offers under the linking rows.</summary>
internal sealed class Master : IDisposable
{
    private const int KeptPerBlock = 8;

    private readonly Decomposition decomposition;
    private readonly LinearProgram program;
    private readonly double[] entries;
    private List<Offer> offers = [];

    public Master(Decomposition decomposition, Budget budget, double[]? guess)
    {
        this.decomposition = decomposition;
        var linking = decomposition.Linking;
        var (lower, upper) = (new double[linking.Columns], new double[linking.Columns]);
        foreach (var column in decomposition.Others)
        {
            (lower[column], upper[column]) = (linking.Lower[column], linking.Upper[column]);
        }

        var ones = Enumerable.Repeat(1.0, decomposition.Blocks.Length);
        program = new(
            linking with
            {
                Lower = lower,
                Upper = upper,
                RowLower = [.. linking.RowLower, .. ones],
                RowUpper = [.. linking.RowUpper, .. ones],
            },
            budget,
            guess
        );
        entries = new double[linking.Rows];
    }

    public double Profit => program.Profit;

    /// <summary>The duals of the linking rows.</summary>
    public double[] Duals => program.Duals[..entries.Length];

    /// <summary>The offers in use after the last solve, by block.</summary>
    public List<Blended>[] Blend { get; private set; } = [];

    private int FirstOffer => decomposition.Linking.Columns;

    /// <summary>Allows only the offers whose prices lie in these ranges.</summary>
    public void Restrict(PriceRange[] ranges)
    {
        for (var i = 0; i < offers.Count; i++)
        {
            program.SetBounds(
                FirstOffer + i,
                0,
                ranges[offers[i].Block.Index].Clamp(offers[i].Price) == offers[i].Price ? double.PositiveInfinity : 0
            );
        }
    }

    public void Add(Offer offer)
    {
        if (
            !offers.Exists(known =>
                known.Price == offer.Price && known.Block.Index == offer.Block.Index && known.Shares.AsSpan().SequenceEqual(offer.Shares)
            )
        )
        {
            Add(offer, ColumnOf(offer));
        }
    }

    /// <summary>Adds an offer if it would raise the profit of the last solve by more than a tolerance.</summary>
    public bool AddIfItPays(Offer offer, double tolerance)
    {
        var column = ColumnOf(offer);
        var gain = column.Profit;
        for (var i = 0; i < column.Rows.Length; i++)
        {
            gain -= column.Coefficients[i] * program.Duals[column.Rows[i]];
        }

        if (gain > tolerance)
        {
            Add(offer, column);
        }

        return gain > tolerance;
    }

    public Outcome Solve()
    {
        var outcome = program.Solve();
        if (outcome != Outcome.Optimal)
        {
            return outcome;
        }

        Blend = [.. decomposition.Blocks.Select(_ => new List<Blended>())];
        for (var i = 0; i < offers.Count; i++)
        {
            if (program.Values[FirstOffer + i] is > 1e-9 and var weight)
            {
                Blend[offers[i].Block.Index].Add(new(offers[i], weight));
            }
        }

        if (offers.Count > (2 * KeptPerBlock * Blend.Length) + Blend.Sum(used => used.Count))
        {
            DropStale();
        }

        return outcome;
    }

    public void Dispose() => program.Dispose();

    private void Add(Offer offer, ExtraColumn column)
    {
        offers.Add(offer);
        program.Add(column);
    }

    // An offer with a reduced profit is not in the basis, so dropping it keeps the warm start.
    private void DropStale()
    {
        var removed = new bool[offers.Count];
        var idle = offers
            .Select((offer, i) => (offer.Block.Index, Position: i, Gain: program.ReducedProfit(FirstOffer + i)))
            .Where(offer => Math.Abs(offer.Gain) > 1e-6 && program.Values[FirstOffer + offer.Position] == 0);
        foreach (
            var offer in idle.GroupBy(offer => offer.Index)
                .SelectMany(block =>
                    block
                        .Where(offer => offer.Gain > 0)
                        .Concat(block.Where(offer => offer.Gain < 0).OrderByDescending(offer => offer.Gain).Skip(KeptPerBlock))
                )
        )
        {
            removed[offer.Position] = true;
        }

        program.RemoveExtras(removed);
        offers = [.. offers.Where((_, i) => !removed[i])];
    }

    private ExtraColumn ColumnOf(Offer offer)
    {
        var (linking, block) = (decomposition.Linking, offer.Block);
        var touched = new List<int>();
        var profit = Enter(block.Price, offer.Price);
        for (var i = 0; i < block.Sales.Length; i++)
        {
            var amount = block.Sales[i].At(offer.Price, offer.Shares[i]);
            profit += Enter(block.Sales[i].Column, amount) + (block.Sales[i].Weight * offer.Price * amount);
        }

        var (rows, coefficients) = (new List<int>(touched.Count + 1), new List<double>(touched.Count + 1));
        foreach (var row in touched)
        {
            if (Math.Abs(entries[row]) > 1e-9)
            {
                rows.Add(row);
                coefficients.Add(entries[row]);
            }

            entries[row] = 0;
        }

        return new(profit, [.. rows, entries.Length + block.Index], [.. coefficients, 1]);

        double Enter(int column, double amount)
        {
            for (var at = linking.Start[column]; at < linking.Start[column + 1] && amount != 0; at++)
            {
                touched.Add(linking.Row[at]);
                entries[linking.Row[at]] += linking.Coefficient[at] * amount;
            }

            return linking.Profit[column] * amount;
        }
    }
}
