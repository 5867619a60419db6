using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static OcrsDsl.Solvers.ColumnPacks;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace OcrsDsl.Solvers;

/// <summary>Steps the prices and sales of some blocks, eight blocks at a time. A pack holds the first sale of each, or the second.</summary>
internal sealed class BlockSteps
{
    // Stands in for the step of a place that holds no sale, since steps are divided by.
    private const float LeastStep = 1e-30f;

    private readonly Team[] teams;
    private readonly ColumnPacks sales;
    private readonly SaleTerms[] terms;

    // For the team in hand, where each pack would move were the prices zero.
    private readonly Floats[] wantedUnpriced;

    public BlockSteps(LinearProblem linking, IEnumerable<Block> blocks)
    {
        teams = [.. blocks.GroupBy(block => block.Sales.Length).SelectMany(alike => Dealt([.. alike])).Select(team => new Team(team))];
        wantedUnpriced = new Floats[teams.Select(team => team.Length).DefaultIfEmpty().Max()];
        terms = new SaleTerms[teams.Sum(team => team.Length)];
        var columns = new int[terms.Length * Width];
        Array.Fill(columns, NoColumn);

        var pack = 0;
        foreach (var team in teams)
        {
            team.Start(linking, firstPack: pack);
            for (var sale = 0; sale < team.Length; sale++, pack++)
            {
                terms[pack] = SaleTerms.Of(team, sale);
                for (var lane = 0; lane < team.Blocks.Length; lane++)
                {
                    columns[(pack * Width) + lane] = team.Blocks[lane].Sales[sale].Column;
                }
            }
        }

        sales = new ColumnPacks(linking, columns);
    }

    public void Load(double[] values, double[] steps)
    {
        sales.Load(values, steps);
        foreach (var team in teams)
        {
            team.Curvature = Vector256.Create(GradientTuning.LeastCurvature);
            for (var pack = team.FirstPack; pack < team.FirstPack + team.Length; pack++)
            {
                ref readonly var sale = ref terms[pack];
                var steepest = Vector256.Max(Vector256.Abs(sale.MostSlope), Vector256.Abs(sale.LeastSlope));
                team.Curvature += steepest * ((steepest / StepOf(pack)) + (2 * Vector256.Abs(sale.Weight)));
            }
        }
    }

    /// <summary>Ends a round, and returns how far the sales went in it.</summary>
    public double Store(double[] values, double[] prices)
    {
        foreach (var team in teams)
        {
            for (var lane = 0; lane < team.Blocks.Length; lane++)
            {
                prices[team.Blocks[lane].Index] = team.Price[lane];
            }
        }

        return sales.Store(values);
    }

    public void Step(float[] duals, in Stride stride, float[] activities)
    {
        foreach (var team in teams)
        {
            StepPrices(team, duals);
            StepSales(team, stride, activities);
        }
    }

    // Neighbouring blocks share rows, and adding to one row eight times over would stall. So they are dealt out like cards.
    private static IEnumerable<Block[]> Dealt(Block[] blocks)
    {
        var count = (blocks.Length + Width - 1) / Width;
        return blocks.Index().GroupBy(each => each.Index % count, each => each.Item).Select(team => team.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Floats StepOf(int pack) => Vector256.MaxNative(sales.StepOf(pack), Vector256.Create(LeastStep));

    // One cautious Newton step for each price p on the most that its sales y can make of
    //   sum of (weight * p + margin) * y - (y - last y)^2 / (2 * step),   with least(p) <= y <= most(p).
    // Its slope in p is the revenue of those sales, and what each that presses on a limit gains as the limit moves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepPrices(Team team, float[] duals)
    {
        var price = team.Price;
        var slope = team.OwnProfit;
        for (var i = 0; i < team.Length; i++)
        {
            var pack = team.FirstPack + i;
            ref readonly var sale = ref terms[pack];
            var unpriced = sales.Wanted(pack, duals);
            wantedUnpriced[i] = unpriced;

            var step = StepOf(pack);
            var wanted = unpriced + (step * sale.Weight * price);
            var over = Vector256.MaxNative(wanted - sale.MostAt(price), Floats.Zero);
            var under = Vector256.MinNative(wanted - sale.LeastAt(price), Floats.Zero);
            var fromRevenue = sale.Weight * (wanted - over - under);
            var fromLimits = ((over * sale.MostSlope) + (under * sale.LeastSlope)) / step;
            slope += fromRevenue + fromLimits;
        }

        team.Price = Vector256.ClampNative(price + (slope / team.Curvature), team.Lowest, team.Highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepSales(Team team, in Stride stride, float[] activities)
    {
        var price = team.Price;
        for (var i = 0; i < team.Length; i++)
        {
            var pack = team.FirstPack + i;
            ref readonly var sale = ref terms[pack];
            var wanted = wantedUnpriced[i] + (sales.StepOf(pack) * sale.Weight * price);
            var allowed = Vector256.MaxNative(Vector256.MinNative(wanted, sale.MostAt(price)), sale.LeastAt(price));
            sales.Move(pack, allowed, stride, activities);
        }
    }

    /// <summary>Up to eight blocks with the same number of sales.</summary>
    private sealed class Team(Block[] blocks)
    {
        public Block[] Blocks => blocks;

        public int Length { get; } = blocks[0].Sales.Length;

        public int FirstPack { get; private set; }

        public Floats Lowest { get; private set; }

        public Floats Highest { get; private set; }

        /// <summary>What a price earns by itself, apart from its sales.</summary>
        public Floats OwnProfit { get; private set; }

        public Floats Price { get; set; }

        /// <summary>The most that a block's profit can bend with its price. A price's step is its slope over this.</summary>
        public Floats Curvature { get; set; }

        public void Start(LinearProblem linking, int firstPack)
        {
            FirstPack = firstPack;
            Lowest = Each(block => block.Range.Low);
            Highest = Each(block => block.Range.High);
            Price = Each(block => block.Range.Middle);
            OwnProfit = Each(block => linking.Profit[block.PriceColumn]);
        }

        public Floats Each(Func<Block, double> number)
        {
            Span<float> numbers = stackalloc float[Width];
            for (var lane = 0; lane < blocks.Length; lane++)
            {
                numbers[lane] = (float)number(blocks[lane]);
            }

            return Vector256.Create<float>(numbers);
        }
    }

    private readonly struct SaleTerms(Floats weight, Floats leastAtZero, Floats leastSlope, Floats mostAtZero, Floats mostSlope)
    {
        public Floats Weight => weight;

        public Floats LeastSlope => leastSlope;

        public Floats MostSlope => mostSlope;

        public static SaleTerms Of(Team team, int sale) =>
            new(
                team.Each(block => block.Sales[sale].Weight),
                team.Each(block => block.Sales[sale].Least.AtZero),
                team.Each(block => block.Sales[sale].Least.Slope),
                team.Each(block => block.Sales[sale].Most.AtZero),
                team.Each(block => block.Sales[sale].Most.Slope)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Floats LeastAt(Floats price) => leastAtZero + (leastSlope * price);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Floats MostAt(Floats price) => mostAtZero + (mostSlope * price);
    }
}
