namespace OcrsDsl.Solvers;

/// <summary>
/// Holds a native solver to the time limit and to cancellation. Some steps of every solver ask nobody whether to go on, and can
/// take many seconds. So the solver runs on a thread of its own, and is left to stop by itself if it is late.
/// </summary>
internal static class Watchdog
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    // A solver that does ask whether to go on stops within this many intervals, and then has more to hand back.
    private const int IntervalsOfGrace = 5;

    /// <summary>What the work returns, or null if it was left running.</summary>
    /// <param name="work">It must own what it uses, since it may outlive the call.</param>
    /// <param name="budget">Says when to stop.</param>
    /// <param name="whileWaiting">Is called on this thread now and then.</param>
    public static T? Run<T>(Func<T> work, Budget budget, Action? whileWaiting = null)
        where T : class
    {
        var task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var finished = ((IAsyncResult)task).AsyncWaitHandle;
        var intervalsLate = 0;
        while (!finished.WaitOne(Interval))
        {
            whileWaiting?.Invoke();
            intervalsLate += budget.IsInterrupted ? 1 : 0;
            if (intervalsLate > IntervalsOfGrace)
            {
                return null;
            }
        }

        return task.GetAwaiter().GetResult();
    }
}
