namespace OcrsDsl.Planning;

/// <summary>Where a port is, as far as the scenario says.</summary>
internal sealed record PortPlace(PortName Name, string? Group, Coordinates? Coordinates);

/// <summary>Degrees north and east.</summary>
internal sealed record Coordinates(double Latitude, double Longitude);
