namespace OcrsDsl.Planning;

/// <summary>A port's policy levels. The periodic policy has no reorder point.</summary>
internal readonly record struct Level(Port Port, double? ReorderPoint, double OrderUpTo);
