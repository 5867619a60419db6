using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace OcrsDsl.Planning;

internal static class Parallelism
{
    /// <summary>The results in order, whatever the number of jobs. Work cut short by a cancellation is never returned.</summary>
    public static T[] Map<T>(int count, int jobs, Func<int, T> work, CancellationToken cancellation)
    {
        var results = new T[count];
        try
        {
            var items = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(items, new() { MaxDegreeOfParallelism = jobs, CancellationToken = cancellation }, i => results[i] = work(i));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        cancellation.ThrowIfCancellationRequested();
        return results;
    }
}
