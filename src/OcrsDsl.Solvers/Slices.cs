using System.Numerics;

namespace OcrsDsl.Solvers;

/// <summary>Cuts long loops into slices that run side by side. The cuts follow from the length alone, so no result hangs on the machine.</summary>
internal static class Slices
{
    // Handing a slice to another thread costs about as much as a tenth of this many simple items.
    private const int FewestItems = 20_000;

    // More would help only on more cores, and each slice has its own sums to be added up.
    private const int Most = 4;

    public static int CountFor(int items) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(items / FewestItems, 1, Most));

    public static Range RangeOf(int slice, int slices, int items) =>
        (int)((long)items * slice / slices)..(int)((long)items * (slice + 1) / slices);

    public static void ForEach(int slices, Action<int> run)
    {
        if (slices == 1)
        {
            run(0);
        }
        else
        {
            Parallel.For(0, slices, run);
        }
    }

    /// <summary>What each slice of some items gives, in order.</summary>
    /// <param name="items">The items.</param>
    /// <param name="size">How many simple items they are worth.</param>
    /// <param name="result">Is given a slice.</param>
    public static TResult[] Select<T, TResult>(T[] items, int size, Func<ArraySegment<T>, TResult> result)
    {
        var results = new TResult[CountFor(size)];
        ForEach(results.Length, i => results[i] = result(new ArraySegment<T>(items)[RangeOf(i, results.Length, items.Length)]));
        return results;
    }

    /// <summary>The columns that pass a test, in order.</summary>
    public static int[] Where(int[] columns, Func<int, bool> test)
    {
        var passed = new List<int>();
        foreach (var ofSlice in Select(columns, columns.Length, slice => Passing(slice, test)))
        {
            passed.AddRange(ofSlice);
        }

        return [.. passed];
    }

    private static List<int> Passing(ReadOnlySpan<int> columns, Func<int, bool> test)
    {
        var passed = new List<int>();
        foreach (var column in columns)
        {
            if (test(column))
            {
                passed.Add(column);
            }
        }

        return passed;
    }
}
