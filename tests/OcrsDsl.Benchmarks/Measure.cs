using System.Diagnostics;

namespace OcrsDsl.Benchmarks;

/// <summary>What the managed heap holds when a measurement starts.</summary>
internal enum Heap
{
    /// <summary>The memory of earlier runs, to be used again, as in a study.</summary>
    Warm,

    /// <summary>Nothing: all was handed back to the system, so every page that is touched faults.</summary>
    Emptied,
}

internal static class Measure
{
    public static Network Load(string path) => Network.Load(path, Catalogue.Shipped.Rules);

    public static (T Result, double Seconds) Once<T>(Func<T> work, Heap heap = Heap.Emptied)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        if (heap == Heap.Emptied)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        var started = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    /// <summary>The median of repeated runs, after a first that lets the code be compiled. Long work runs once.</summary>
    public static (T Result, double Seconds) Steady<T>(Func<T> work, Heap heap = Heap.Emptied)
    {
        var first = Once(work, heap);
        if (first.Seconds > 15)
        {
            return first;
        }

        var times = Enumerable
            .Range(0, (int)Math.Clamp(3 / first.Seconds, 3, 31) | 1)
            .Select(_ => Once(work, heap).Seconds)
            .Order()
            .ToList();
        return (first.Result, times[times.Count / 2]);
    }
}
