namespace OcrsDsl.Planning;

/// <summary>A request that cannot be met as it was made, with what to do about it.</summary>
internal sealed class UsageException(string message) : Exception(message);
