namespace OcrsDsl.Planning;

/// <summary>A port as results name it.</summary>
/// <param name="Code">Its code in the scenario.</param>
/// <param name="Name">Its full name, if the scenario gives one.</param>
internal sealed record PortName(string Code, string? Name)
{
    public string NameOrCode => Name ?? Code;

    public static PortName Of(Port port) => new(port.Code, port.Data.Name);
}

/// <summary>A lane as results name it.</summary>
internal sealed record LaneName(PortName Origin, PortName Destination)
{
    public static LaneName Of(Lane lane) => new(PortName.Of(lane.Origin), PortName.Of(lane.Destination));
}
