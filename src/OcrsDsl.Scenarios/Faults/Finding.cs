namespace OcrsDsl.Scenarios;

/// <summary>A fault while it is being gathered. Two are equal if they say the same of the same place.</summary>
internal sealed record Finding(FaultKind Kind, Place Place, string Message);
