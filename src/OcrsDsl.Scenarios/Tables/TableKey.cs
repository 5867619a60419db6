namespace OcrsDsl.Scenarios;

/// <summary>The position of a port or group, or of a lane's origin and destination.</summary>
internal readonly record struct TableKey(int First, int Second = TableKey.NoSecond)
{
    /// <summary>The second position of a key that is not a lane.</summary>
    public const int NoSecond = -1;
}
