namespace OcrsDsl.Planning;

/// <summary>A port's trained levels under one policy.</summary>
internal sealed record TrainedLevel(string Policy, string Port, double? ReorderPoint, double OrderUpTo);
