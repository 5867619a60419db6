namespace OcrsDsl.Planning;

/// <summary>Containers on a lane in a period.</summary>
internal readonly record struct Flow(Lane Lane, int Period, double Containers);
