using System.Diagnostics;
using OcrsDsl.Planning;
using OcrsDsl.Tests;

namespace OcrsDsl.Benchmarks;

/// <summary>What the managed heap holds when a measurement starts.</summary>
internal enum Heap
{
    /// <summary>The memory of earlier runs, to be used again, as in a study.</summary>
    Warm,

    /// <summary>Nothing: all was handed back to the system, so every page that is touched faults.</summary>
    Emptied,
}

/// <summary>What some work gave, and how long it took.</summary>
internal readonly record struct Timed<T>(T Result, double Seconds)
{
    /// <summary>The time that all cores spent on it, which other programs on the machine change far less.</summary>
    public double ProcessorSeconds { get; init; }
}

internal static class Measure
{
    // Work that takes longer than this is steady enough in one run.
    private const double MostSecondsRepeated = 15;

    // Shorter work is repeated for about this long, within these counts.
    private const double SecondsOfRepeats = 3;
    private const int FewestRepeats = 3;
    private const int MostRepeats = 31;

    public static Network Load(string path) => Network.Load(path, Catalogue.Shipped.Rules);

    public static Network LoadCase(string name) => Load(Repository.Case(name));

    public static Timed<T> Once<T>(Func<T> work, Heap heap = Heap.Emptied)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        if (heap == Heap.Emptied)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        var usedBefore = Environment.CpuUsage.TotalTime;
        var started = Stopwatch.GetTimestamp();
        var result = work();
        var used = Environment.CpuUsage.TotalTime - usedBefore;
        return new(result, Stopwatch.GetElapsedTime(started).TotalSeconds) { ProcessorSeconds = used.TotalSeconds };
    }

    /// <summary>The median of repeated runs, after a first that lets the code be compiled. Long work runs once.</summary>
    public static Timed<T> Steady<T>(Func<T> work, Heap heap = Heap.Emptied)
    {
        var first = Once(work, heap);
        if (first.Seconds > MostSecondsRepeated)
        {
            return first;
        }

        var repeats = (int)Math.Clamp(SecondsOfRepeats / first.Seconds, FewestRepeats, MostRepeats);
        var oddRepeats = int.IsOddInteger(repeats) ? repeats : repeats + 1;
        var runs = Enumerable.Range(0, oddRepeats).Select(_ => Once(work, heap) with { Result = first.Result }).ToList();
        return first with
        {
            Seconds = runs.Select(run => run.Seconds).Order().ElementAt(runs.Count / 2),
            ProcessorSeconds = runs.Select(run => run.ProcessorSeconds).Order().ElementAt(runs.Count / 2),
        };
    }
}
