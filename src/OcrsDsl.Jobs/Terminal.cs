using System.Diagnostics;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Results go to standard output, and everything else to standard error. Progress and excerpts are for people only.</summary>
/// <param name="output">Standard output.</param>
/// <param name="errors">Standard error.</param>
/// <param name="isInteractive">Whether a person is watching.</param>
/// <param name="cancellation">Set by Ctrl-C.</param>
public sealed class Terminal(TextWriter output, TextWriter errors, bool isInteractive, CancellationToken cancellation)
{
    // A quick job shows no progress at all, and a slow one does not flicker.
    private static readonly TimeSpan FirstProgress = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenProgress = TimeSpan.FromSeconds(0.2);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan quietUntil = FirstProgress;
    private int progressWidth;

    /// <summary>Standard output, with the progress line wiped out of its way.</summary>
    public TextWriter Output
    {
        get
        {
            WipeProgress();
            return output;
        }
    }

    /// <summary>Standard error.</summary>
    public TextWriter Errors => errors;

    internal CancellationToken Cancellation => cancellation;

    /// <summary>Reports an error that has no place in a file.</summary>
    public void Error(string message) => Say("error: " + message);

    /// <summary>Overwrites the progress line.</summary>
    internal void Progress(Func<string> line)
    {
        lock (gate)
        {
            if (!isInteractive || clock.Elapsed < quietUntil)
            {
                return;
            }

            var text = line();
            errors.Write("\r" + text.PadRight(progressWidth));
            progressWidth = text.Length;
            quietUntil = clock.Elapsed + BetweenProgress;
        }
    }

    internal void Say(string message)
    {
        lock (gate)
        {
            WipeProgress();
            errors.Write(message + "\n");
        }
    }

    internal void Warn(IEnumerable<string> cautions)
    {
        foreach (var caution in cautions)
        {
            Say("warning: " + caution);
        }
    }

    internal void Report(IEnumerable<Fault> faults)
    {
        foreach (var fault in faults)
        {
            var excerpt = isInteractive ? FaultExcerpt.Of(fault) : null;
            Say(excerpt is null ? fault.ToString() : $"{fault}\n{excerpt}");
        }
    }

    internal void Report(Exception failure, string preface = "")
    {
        if (failure is ScenarioException scenario)
        {
            Report(scenario.Faults);
        }
        else if (failure is ModelException { Fault: { } located } && preface == "")
        {
            Report([located]);
        }
        else
        {
            Error(preface + Failures.MessageOf(failure));
        }
    }

    private void WipeProgress()
    {
        lock (gate)
        {
            if (progressWidth > 0)
            {
                errors.Write("\r" + new string(' ', progressWidth) + "\r");
                progressWidth = 0;
            }
        }
    }
}
