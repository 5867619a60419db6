namespace OcrsDsl.Scenarios;

/// <summary>How a node meets the one it overrides.</summary>
internal enum Override : byte
{
    Merge,
    Replace,
    Remove,
}
