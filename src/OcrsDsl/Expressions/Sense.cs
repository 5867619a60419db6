namespace OcrsDsl;

/// <summary>How the left side of a comparison stands to the right.</summary>
internal enum Sense
{
    AtMost,
    AtLeast,
    Equal,
}
