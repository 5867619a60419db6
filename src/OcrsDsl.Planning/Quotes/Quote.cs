using OcrsDsl.Planning;

namespace OcrsDsl;

/// <summary>The least that can be charged for a request, at a plan's prices.</summary>
public sealed class Quote
{
    /// <summary>A request that can be served.</summary>
    internal Quote(Request request, Plan without, Plan with)
    {
        Request = request;
        MostContainers = request.Containers;
        Floor = (without.Profit - with.Profit) / request.Containers;
        LowestFloor = Json.Finite((without.Profit - with.Bound) / request.Containers);
        HighestFloor = Json.Finite((without.Bound - with.Profit) / request.Containers);
        GivesWay = new(without, with);
    }

    /// <summary>A request that cannot.</summary>
    internal Quote(Request request, double mostContainers)
    {
        Request = request;
        MostContainers = mostContainers;
    }

    /// <summary>The profit lost, for each container, by serving them for nothing. It may be negative. Null if no plan can.</summary>
    public double? Floor { get; }

    /// <summary>The most of the request that can be served.</summary>
    public double MostContainers { get; }

    /// <summary>The best plan without the request against the best with it. Null if it cannot be served.</summary>
    public PlanComparison? GivesWay { get; }

    /// <summary>The true floor is proved to be no lower. It differs from <see cref="Floor"/> only where a search left a gap.</summary>
    public double? LowestFloor { get; }

    /// <summary>And no higher. Either is null where nothing was proved.</summary>
    public double? HighestFloor { get; }

    internal Request Request { get; }

    /// <summary>The quote as <c>ocrs quote --json</c> prints it.</summary>
    public string ToJson() => QuoteJson.Write(this);
}
