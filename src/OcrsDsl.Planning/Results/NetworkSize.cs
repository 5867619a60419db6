namespace OcrsDsl.Planning;

/// <summary>How many ports, lanes and periods a network has.</summary>
internal sealed record NetworkSize(int Ports, int Lanes, int Periods)
{
    public static NetworkSize Of(Network network) => new(network.Ports.Count, network.Lanes.Count, network.Periods.Count);
}
