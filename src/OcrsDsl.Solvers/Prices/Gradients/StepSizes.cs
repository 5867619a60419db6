namespace OcrsDsl.Solvers;

/// <summary>
/// How far each column and dual moves in one gradient step. Each column's step is in proportion to its size,
/// since a port may be ten thousand times busier than another. Each dual's step is then as long as its columns allow.
/// </summary>
internal sealed class StepSizes
{
    private readonly Decomposition decomposition;
    private readonly LinearProblem linking;

    // About how large each column can become.
    private readonly double[] sizes;

    // About how far each column may have to move in this round.
    private readonly double[] reaches;
    private readonly double[] loadsOfSales;
    private double balance = GradientTuning.FirstBalance;
    private int rounds;

    public StepSizes(Decomposition decomposition)
    {
        this.decomposition = decomposition;
        linking = decomposition.Linking;
        sizes = new double[linking.Columns];
        reaches = new double[linking.Columns];
        OfColumns = new double[linking.Columns];
        OfDuals = new double[linking.Rows];

        SizeSales();
        UsualPrice = MeanPriceOfSales();
        loadsOfSales = RowLoads(decomposition.SaleColumns, column => sizes[column]);
        SizeOtherColumns();
    }

    /// <summary>The scale of prices, and so of duals.</summary>
    public double UsualPrice { get; }

    public double[] OfColumns { get; }

    public double[] OfDuals { get; }

    /// <summary>Sets every step for a round.</summary>
    /// <param name="near">The columns outside the blocks that move in it.</param>
    /// <param name="values">Where every column stands.</param>
    public void Prepare(int[] near, double[] values)
    {
        SetReaches(near, values);

        var dualScale = balance * UsualPrice;
        var loads = RowLoads(near, column => reaches[column]);
        for (var row = 0; row < loads.Length; row++)
        {
            var load = loads[row] + loadsOfSales[row];
            OfDuals[row] = load > 0 ? dualScale / load : 0;
        }

        foreach (var column in decomposition.SaleColumns.Concat(near))
        {
            OfColumns[column] = reaches[column] / (dualScale * Math.Max(NormOf(column), GradientTuning.LeastColumnNorm));
        }

        // A row that holds a price sets its menu, which the bound keeps by itself. So that row's dual stays at zero.
        foreach (var block in decomposition.Blocks)
        {
            foreach (var row in linking.RowsOf(block.PriceColumn))
            {
                OfDuals[row] = 0;
            }
        }
    }

    /// <summary>The two sides converge fastest when they move equally far, each measured in its own steps.</summary>
    public void Rebalance(double primalTravel, double dualTravel)
    {
        var haveBothMoved = primalTravel > 0 && dualTravel > 0;
        var correction = haveBothMoved ? Math.Pow(dualTravel / primalTravel, GradientTuning.Adaptation) : 1;
        rounds++;
        var most = rounds <= GradientTuning.EarlyRounds ? GradientTuning.MostEarlyBalance : GradientTuning.MostBalance;
        balance = Math.Clamp(balance * correction, GradientTuning.LeastBalance, most);
    }

    private void SizeSales()
    {
        foreach (var block in decomposition.Blocks)
        {
            foreach (var sale in block.Sales)
            {
                var demand = Math.Abs(sale.Most.At(block.Range.Middle));
                sizes[sale.Column] = Math.Max(demand, GradientTuning.LeastSize);
            }
        }
    }

    // A column is as large as the quietest of its rows that carries any sales.
    private void SizeOtherColumns()
    {
        var volumes = loadsOfSales;
        var quietSize = GradientTuning.QuietColumnShare * volumes.Average();
        foreach (var column in decomposition.OtherColumns)
        {
            var quietest = double.PositiveInfinity;
            foreach (var row in linking.RowsOf(column))
            {
                if (volumes[row] > 0)
                {
                    quietest = Math.Min(quietest, volumes[row]);
                }
            }

            sizes[column] = double.IsFinite(quietest) ? quietest : quietSize;
        }
    }

    private double MeanPriceOfSales()
    {
        var revenue = 0.0;
        var volume = 0.0;
        foreach (var block in decomposition.Blocks)
        {
            foreach (var sale in block.Sales)
            {
                revenue += sizes[sale.Column] * Math.Abs(sale.Weight * block.Range.Middle);
                volume += sizes[sale.Column];
            }
        }

        return Math.Max(revenue / volume, GradientTuning.LeastSize);
    }

    private void SetReaches(int[] near, double[] values)
    {
        foreach (var column in decomposition.SaleColumns)
        {
            reaches[column] = sizes[column];
        }

        // Few of the columns that crowd a row will be used, so they share its size. One that is in use gets more.
        var crowds = RowLoads(near, _ => 1);
        foreach (var column in near)
        {
            var rivals = 1.0;
            foreach (var row in linking.RowsOf(column))
            {
                rivals = Math.Max(rivals, crowds[row]);
            }

            var isHeld = linking.Lower[column] == linking.Upper[column];
            var inUse = Math.Min(Math.Abs(values[column]), sizes[column]);
            reaches[column] = isHeld ? 0 : (sizes[column] / rivals) + inUse;
        }
    }

    /// <summary>For each row, what some columns of given sizes put on it, whatever their signs.</summary>
    private double[] RowLoads(int[] columns, Func<int, double> sizeOf)
    {
        var loads = new double[linking.Rows];
        foreach (var column in columns)
        {
            var size = sizeOf(column);
            for (var at = linking.Start[column]; at < linking.Start[column + 1]; at++)
            {
                loads[linking.Row[at]] += Math.Abs(linking.Coefficient[at]) * size;
            }
        }

        return loads;
    }

    private double NormOf(int column)
    {
        var norm = 0.0;
        foreach (var coefficient in linking.CoefficientsOf(column))
        {
            norm += Math.Abs(coefficient);
        }

        return norm;
    }
}
