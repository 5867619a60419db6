namespace OcrsDsl.Scenarios;

/// <summary>What was paid on one lane of a history, in each of its periods. Only rows that have a price count.</summary>
internal sealed class PricesPaid(int periods)
{
    private readonly Sums[] sums = new Sums[periods];

    /// <summary>The mean price over all periods, weighted by containers; null if no container has a price.</summary>
    public double? Mean => sums.Sum(sum => sum.Containers) is var containers and > 0 ? sums.Sum(sum => sum.Revenue) / containers : null;

    /// <summary>The mean price in the period at a position, or null if no container has one there.</summary>
    public double? MeanAt(int position) => sums[position].Containers > 0 ? sums[position].Revenue / sums[position].Containers : null;

    /// <summary>The sum of the squares of each row's share of a period's containers: 1 for one row, and 1/n for n equal ones.</summary>
    public double ConcentrationAt(int position) => sums[position].SquaredContainers / Math.Pow(sums[position].Containers, 2);

    /// <summary>The variance of the prices within a period that has some, relative to their mean.</summary>
    public double ScatterAt(int position)
    {
        var sum = sums[position];
        return Math.Max(0, (sum.SquaredPrices * sum.Containers / Math.Pow(sum.Revenue, 2)) - 1);
    }

    public void Add(int position, double containers, double price)
    {
        ref var sum = ref sums[position];
        sum.Containers += containers;
        sum.SquaredContainers += containers * containers;
        sum.Revenue += containers * price;
        sum.SquaredPrices += containers * price * price;
    }

    private record struct Sums(double Containers, double SquaredContainers, double Revenue, double SquaredPrices);
}
