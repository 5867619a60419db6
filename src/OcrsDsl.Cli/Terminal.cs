using System.Diagnostics;

namespace OcrsDsl.Cli;

/// <summary>Results go to standard output, and everything else to standard error. Progress and excerpts are for people only.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, bool isInteractive, CancellationToken cancellation)
{
    private readonly Lock gate = new();
    private long quietUntil = Stopwatch.GetTimestamp() + Stopwatch.Frequency;
    private int progressWidth;

    public TextWriter Output
    {
        get
        {
            Say("");
            return output;
        }
    }

    public TextWriter Errors => errors;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Overwrites the progress line, at most a few times a second and not in the first.</summary>
    public void Progress(Func<string> line)
    {
        lock (gate)
        {
            if (!isInteractive || Stopwatch.GetTimestamp() < quietUntil)
            {
                return;
            }

            var text = line();
            errors.Write("\r" + text.PadRight(progressWidth));
            (progressWidth, quietUntil) = (text.Length, Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 5));
        }
    }

    public void Say(string message)
    {
        lock (gate)
        {
            errors.Write((progressWidth > 0 ? $"\r{new string(' ', progressWidth)}\r" : "") + (message == "" ? "" : message + "\n"));
            progressWidth = 0;
        }
    }

    public void Warn(IEnumerable<string> cautions)
    {
        foreach (var caution in cautions)
        {
            Say("warning: " + caution);
        }
    }

    public void Report(IEnumerable<Fault> faults)
    {
        foreach (var fault in faults)
        {
            Say(fault + (isInteractive && FaultExcerpt.Of(fault) is { } excerpt ? "\n" + excerpt : ""));
        }
    }

    public void Report(Exception failure, string subject = "")
    {
        if (failure is ScenarioException scenario)
        {
            Report(scenario.Faults);
            return;
        }

        Say(
            $"error: {subject}"
                + failure switch
                {
                    OperationCanceledException => "Stopped before the end.",
                    OutOfMemoryException => "There is not enough memory for this model. Use fewer ports or periods.",
                    _ when ExitStatus.Of(failure) == ExitStatus.Bug =>
                        $"This is a bug in ocrs, not in your input. Please report it with these lines:\n{failure}",
                    _ => failure.Message,
                }
        );
    }
}
