using System.Diagnostics;

namespace OcrsDsl.Benchmarks;

internal static class Measure
{
    public static Network Load(string path) => Network.Load(path, Catalogue.Shipped.Rules);

    /// <summary>Starts from an empty heap, as a run of the tool does, so that all work pays for the memory it touches.</summary>
    public static (T Result, double Seconds) Once<T>(Func<T> work)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var started = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    /// <summary>The median of repeated runs, after a first that lets the code be compiled. Long work runs once.</summary>
    public static (T Result, double Seconds) Steady<T>(Func<T> work)
    {
        var first = Once(work);
        if (first.Seconds > 15)
            return first;
        var times = Enumerable.Range(0, (int)Math.Clamp(3 / first.Seconds, 3, 31) | 1).Select(_ => Once(work).Seconds).Order().ToList();
        return (first.Result, times[times.Count / 2]);
    }
}
