namespace OcrsDsl.Solvers;

/// <summary>What the search for an entering arc reads. It is kept apart from the flows, so that more arcs fit the cache.</summary>
internal record struct Arc(int From, int To, double Profit);

/// <summary>The flow on an arc, and its limits.</summary>
internal record struct ArcFlow(double Lower, double Upper, double Amount)
{
    public readonly double RoomUp => Upper - Amount;

    public readonly double RoomDown => Amount - Lower;
}
