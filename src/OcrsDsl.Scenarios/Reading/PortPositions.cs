namespace OcrsDsl.Scenarios;

/// <summary>Leads from a scenario's port codes back to the positions that its tables were read under.</summary>
internal sealed class PortPositions
{
    private readonly Dictionary<string, int> positions = [];

    public PortPositions(IReadOnlyList<PortData> ports)
    {
        for (var i = 0; i < ports.Count; i++)
        {
            positions.Add(ports[i].Code, i);
        }
    }

    public int this[string code] => positions[code];

    public TableKey KeyOf(string origin, string destination) => new(positions[origin], positions[destination]);
}
