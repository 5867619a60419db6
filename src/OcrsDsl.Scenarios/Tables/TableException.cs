namespace OcrsDsl.Scenarios;

/// <summary>A fault after which the rest of a table cannot be read.</summary>
internal sealed class TableException(FaultKind kind, Place place, string message) : Exception(message)
{
    public void AddTo(FaultList faults) => faults.Add(kind, place, Message);
}
