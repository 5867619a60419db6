namespace OcrsDsl.Scenarios;

/// <summary>What was paid on one lane of a history, in each of its periods.</summary>
internal sealed class PricesPaid(int periods)
{
    /// <summary>The containers whose rows have a price.</summary>
    public double[] Containers { get; } = new double[periods];

    public double[] Revenue { get; } = new double[periods];

    /// <summary>The mean price over all periods, weighted by containers; null if no container has a price.</summary>
    public double? Mean => Containers.Sum() is var containers and > 0 ? Revenue.Sum() / containers : null;

    /// <summary>The mean price in the period at a position, or null if no container has one there.</summary>
    public double? MeanAt(int position) => Containers[position] > 0 ? Revenue[position] / Containers[position] : null;

    public void Add(int position, double containers, double price)
    {
        Containers[position] += containers;
        Revenue[position] += containers * price;
    }
}
