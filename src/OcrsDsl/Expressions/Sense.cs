namespace OcrsDsl;

internal enum Sense
{
    AtMost,
    AtLeast,
    Equal,
}
