namespace OcrsDsl.Scenarios;

/// <summary>Warns of a price far from the others that it is averaged with, as one is whose decimal mark has slipped.</summary>
internal sealed class OutlyingPrices(NameIndex names)
{
    // A slipped mark is a factor of ten, less the ordinary difference between two bookings. A peak is much less.
    private const double FarFactor = 8;

    // A lane has a usual price only if two in three lie within a factor of two of the median. Prices around zero do not.
    private const double NearFactor = 2;
    private const double NearShare = 2.0 / 3;

    // Of two prices, either may be the wrong one.
    private const int FewestPrices = 3;

    private readonly Dictionary<(TableKey Key, int Type), Lane> lanes = [];

    public void Observe(ValueCell value, double price, Place place)
    {
        // Zero is no multiple of any price, and has a warning of its own.
        if (price == 0)
        {
            return;
        }

        if (!lanes.TryGetValue((value.Key, value.Type), out var lane))
        {
            lane = new Lane(new(price, place));
            lanes.Add((value.Key, value.Type), lane);
        }

        lane.Add(new(price, place));
    }

    public void Report(FaultList faults)
    {
        foreach (var pair in lanes)
        {
            // Most lanes end here, so their prices are never sorted.
            var lane = pair.Value;
            if (lane.Largest.Size < FarFactor * lane.Smallest.Size || UsualOf(lane.Prices) is not { } usual)
            {
                continue;
            }

            // Where charges and credits both occur, a small price is nothing odd.
            var crossesZero = lane.Prices.Exists(price => price * usual < 0);
            var judged = lane.Prices.Where(price => !crossesZero || Math.Abs(price) > Math.Abs(usual));
            var farRows = judged.Count(price => Ratio(price, usual) >= FarFactor);
            if (farRows > 0)
            {
                var farthest = Ratio(lane.Largest.Price, usual) >= FarFactor ? lane.Largest : lane.Smallest;
                faults.PriceIsFarFromUsual(farthest.Place, farthest.Price, usual, names.Describe(pair.Key.Key), farRows);
            }
        }
    }

    private static double? UsualOf(List<float> prices)
    {
        if (prices.Count < FewestPrices)
        {
            return null;
        }

        prices.Sort();
        var median = prices[prices.Count / 2];
        var near = prices.Count(price => Ratio(price, median) <= NearFactor);
        return near >= NearShare * prices.Count ? median : null;
    }

    // How many times the larger is the smaller, whether they are charges or credits.
    private static double Ratio(double one, double other) => Math.Max(Math.Abs(one / other), Math.Abs(other / one));

    private readonly record struct Paid(double Price, Place Place)
    {
        public double Size => Math.Abs(Price);
    }

    private sealed class Lane(Paid first)
    {
        // Single precision is enough to compare by, and halves what a million rows hold.
        public List<float> Prices { get; } = [];

        public Paid Smallest { get; private set; } = first;

        public Paid Largest { get; private set; } = first;

        public void Add(Paid paid)
        {
            Prices.Add((float)paid.Price);
            if (paid.Size < Smallest.Size)
            {
                Smallest = paid;
            }
            else if (paid.Size > Largest.Size)
            {
                Largest = paid;
            }
        }
    }
}
