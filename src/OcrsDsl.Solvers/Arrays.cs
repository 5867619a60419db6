namespace OcrsDsl.Solvers;

internal static class Arrays
{
    /// <summary>The same items, followed by defaults up to a length. An array that has that length is not copied.</summary>
    public static T[] Lengthened<T>(this T[] items, int length)
    {
        Array.Resize(ref items, length);
        return items;
    }
}
