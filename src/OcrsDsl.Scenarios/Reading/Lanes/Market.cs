namespace OcrsDsl.Scenarios;

/// <summary>The <c>market</c> key: going prices, each with a headroom that is stated or follows from an elasticity.</summary>
internal sealed class Market
{
    private readonly NameIndex ports;
    private readonly FaultList faults;
    private readonly Table? prices;
    private readonly Table? headrooms;
    private readonly Table? elasticities;

    // Lanes that have a going price, or that may lack one only through a fault that is reported already.
    private readonly HashSet<TableKey> covered = [];
    private readonly List<TableKey> uncoveredWithDemand = [];
    private readonly bool isDamaged;

    public Market(Section file, Table? history, TableReader tables, FaultList faults)
    {
        ports = tables.Ports;
        this.faults = faults;

        var errorsBefore = faults.Errors;
        var market = file.Child("market");
        var stated = tables.ReadAsWritten(market, "price");
        prices = tables.Adjusted(WithPricesPaid(stated, history), market, "price");
        headrooms = tables.Read(market, "headroom");
        elasticities = tables.Read(market, "elasticity");
        if (faults.Errors == errorsBefore)
        {
            CheckCombination(isStated: stated is not null, history);
        }

        isDamaged = faults.Errors > errorsBefore || (history is { IsDamaged: true } && (headrooms ?? elasticities) is not null);
    }

    /// <summary>Whether a lane that has been through <see cref="WithGoingPrice"/> is free of the reverse lane's cap.</summary>
    public bool Covers(TableKey lane) => isDamaged || covered.Contains(lane);

    /// <summary>The lane with its going price and headroom, if it has them.</summary>
    public LaneData WithGoingPrice(LaneData lane, TableKey key)
    {
        if (isDamaged || prices?[key] is not { } price)
        {
            if (lane.MayHaveDemand)
            {
                uncoveredWithDemand.Add(key);
            }

            return lane;
        }

        // A table of prices may well cover lanes with no demand, and those need no curve.
        var laneFaults = lane.MayHaveDemand ? faults : new FaultList();
        var headroom = HeadroomOf(key, price, laneFaults);
        if (headroom is not null || lane.MayHaveDemand)
        {
            covered.Add(key);
        }

        return headroom is null ? lane : lane with { GoingPrice = price.Numbers, Headroom = headroom };
    }

    /// <summary>Adds a fault for each negative price on a lane with no going price. Call it once every lane has been read.</summary>
    public void CheckSigns(Table table, string path)
    {
        foreach (var pair in table.Entries.Where(pair => !Covers(pair.Key)))
        {
            CheckSign(pair.Value, path, ports.Describe(pair.Key));
        }

        // One price for everywhere matters only where there is demand.
        if (table.Everywhere is not { } everywhere || isDamaged)
        {
            return;
        }

        if (uncoveredWithDemand.Count > 0)
        {
            CheckSign(everywhere, path, ports.Describe(uncoveredWithDemand[0]));
        }
        else if (covered.Count == 0)
        {
            CheckSign(everywhere, path, "every lane");
        }
    }

    private void CheckSign(Entry price, string path, string lane)
    {
        var least = price.Numbers.DefaultIfEmpty().Min();
        if (least < 0)
        {
            faults.NegativeWithoutGoingPrice(price.Place, path, lane, least);
        }
    }

    private static Table? WithPricesPaid(Table? stated, Table? history)
    {
        var prices = stated?.Copy(stated.Everywhere);
        foreach (var pair in history?.Entries ?? [])
        {
            if (stated?[pair.Key] is null && pair.Value.Prices?.Mean is { } paid)
            {
                prices ??= new(history!.Place) { Axis = Axis.Lane };
                prices.Entries.Add(pair.Key, new(pair.Value.Place, [paid]));
            }
        }

        return prices;
    }

    private void CheckCombination(bool isStated, Table? history)
    {
        var slopes = headrooms ?? elasticities;
        if (prices is null && slopes is not null && history?.Contents is not ({ HasPrices: true } or { Faults.Errors: > 0 }))
        {
            faults.MarketWithoutPrice(slopes.Place);
        }
        else if (prices is not null && slopes is null && isStated)
        {
            faults.MarketWithoutSlope(prices.Place);
        }
        else if (prices is not null && slopes is null)
        {
            faults.PricesPaidWithoutSlope(prices.Place);
        }
    }

    private double[]? HeadroomOf(TableKey key, Entry price, FaultList laneFaults)
    {
        var lane = ports.Describe(key);
        var elasticity = elasticities?[key];
        if (headrooms?[key] is { } headroom)
        {
            if (elasticity is not null && elasticities!.Everywhere is null && !elasticity.IsAdjusted)
            {
                laneFaults.HeadroomBesideElasticity(elasticity.Place, lane);
            }

            return IsAboveZero(headroom, "headroom", lane, laneFaults) ? headroom.Numbers : null;
        }

        if (elasticity is null)
        {
            laneFaults.GoingPriceWithoutSlope(price.Place, lane);
            return null;
        }

        return IsAboveZero(elasticity, "elasticity", lane, laneFaults) ? FromElasticity(price, elasticity, lane, laneFaults) : null;
    }

    private static bool IsAboveZero(Entry slope, string key, string lane, FaultList laneFaults)
    {
        if (slope.Numbers.Contains(0))
        {
            laneFaults.SlopeIsZero(slope.Place, key, lane);
            return false;
        }

        return true;
    }

    private static double[]? FromElasticity(Entry price, Entry elasticity, string lane, FaultList laneFaults)
    {
        var leastPrice = price.Numbers.Min();
        if (leastPrice <= 0)
        {
            laneFaults.ElasticityNeedsPositivePrice(price.Place, lane, leastPrice);
            return null;
        }

        var headroom = new double[Math.Max(price.Numbers.Length, elasticity.Numbers.Length)];
        for (var season = 0; season < headroom.Length; season++)
        {
            headroom[season] = InSeason(price, season) / InSeason(elasticity, season);
        }

        if (headroom.Any(number => number is 0 or > Limits.Magnitude))
        {
            laneFaults.HeadroomOutOfRange(elasticity.Place, lane);
            return null;
        }

        return headroom;
    }

    // Lists differ in length only where the seasons have a fault, and then any number will do.
    private static double InSeason(Entry entry, int season) => entry.Numbers[Math.Min(season, entry.Numbers.Length - 1)];
}
