namespace OcrsDsl.Scenarios;

/// <summary>What a table has one entry for.</summary>
internal enum Axis
{
    None,
    Port,
    Lane,
    Group,
}
