namespace OcrsDsl.Scenarios;

/// <summary>What a rule's parameter holds.</summary>
internal enum ValueKind
{
    Number,
    Flag,
    Choice,
    Port,
    Lane,
}
