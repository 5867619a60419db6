using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>
/// The parameters that the row being written has read, and where it found no value. A port or lane missing from a rule's tables is not
/// bound by it, so such a row is left out. But a row that has some of its values is one that the scenario may have meant to bind.
/// </summary>
internal sealed class Reads
{
    private readonly List<Read> reads = [];
    private readonly Dictionary<HalfGiven, List<object>> halfGiven = [];

    // A term of an open definition is judged on its own, within the row that reads it.
    private Frame frame;

    public bool HasGap => frame.HasGap;

    /// <summary>A warning for each declaration that was left out somewhere for lack of only some of its parameters.</summary>
    public IEnumerable<Fault> Warnings =>
        halfGiven.Select(each => BuildFaults.LeftOut(each.Key.Declaration, each.Key.Missing, each.Key.Given, each.Value));

    public void StartRow()
    {
        reads.Clear();
        frame = new Frame(IsListening: true, Start: 0, HasGap: false);
    }

    public void Stop()
    {
        reads.Clear();
        frame = default;
    }

    /// <summary>Starts to judge a term on its own, and returns what <see cref="EndTerm"/> needs.</summary>
    public Frame StartTerm()
    {
        var outer = frame;
        frame = new Frame(IsListening: true, reads.Count, HasGap: false);
        return outer;
    }

    public void EndTerm(Frame outer)
    {
        reads.RemoveRange(frame.Start, reads.Count - frame.Start);
        frame = outer;
    }

    /// <summary>Notes that a parameter has a value here, which the scenario may have given for all ports, lanes or groups at once.</summary>
    public void NoteValue(Parameters parameter, object? subject, bool isForAll) =>
        Note(new Read(parameter, subject, HasValue: true, isForAll));

    /// <summary>Notes that a parameter, or else a variable, has no value here, and returns what stands for that.</summary>
    public double NoteGap(Parameters? parameter = null, object? subject = null)
    {
        Note(new Read(parameter, subject, HasValue: false));
        frame = frame with { HasGap = true };
        return double.NaN;
    }

    /// <summary>Checks that the row or term being written may be left out for its gaps.</summary>
    public void LeaveOut(Declaration declaration, bool holdsDecision)
    {
        var own = reads.GetRange(frame.Start, reads.Count - frame.Start);
        var gaps = own.FindAll(read => !read.HasValue);
        var found = own.FindAll(read => read.HasValue);
        if (gaps.TrueForAll(gap => found.Exists(read => read.Parameter == gap.Parameter)))
        {
            throw ModelFaults.GapInRow(gaps[0].Parameter!.Name);
        }

        // A row about a variable that does not exist would be left out whatever the scenario gave.
        if (gaps.TrueForAll(gap => gap.Parameter is not null))
        {
            // One value for all says nothing of a place where there is nothing to decide, such as a lane with no demand.
            var meant = holdsDecision ? found : found.FindAll(read => !read.IsForAll);
            gaps.ForEach(gap => NoteIfHalfGiven(declaration, gap, meant));
        }
    }

    private void Note(Read read)
    {
        if (frame.IsListening)
        {
            reads.Add(read);
        }
    }

    private void NoteIfHalfGiven(Declaration declaration, Read gap, List<Read> found)
    {
        if (gap.Subject is not { } subject || found.Find(read => read.Subject == subject).Parameter is not { } given)
        {
            return;
        }

        var key = new HalfGiven(declaration, gap.Parameter!.Name, given.Name);
        if (!halfGiven.TryGetValue(key, out var subjects))
        {
            halfGiven[key] = subjects = [];
        }

        if (!subjects.Contains(subject))
        {
            subjects.Add(subject);
        }
    }

    /// <summary>The row or term being written.</summary>
    /// <param name="IsListening">False between rows, when nothing is kept.</param>
    /// <param name="Start">Where its reads start.</param>
    /// <param name="HasGap">Whether one of them found no value.</param>
    internal readonly record struct Frame(bool IsListening, int Start, bool HasGap);

    private readonly record struct Read(Parameters? Parameter, object? Subject, bool HasValue, bool IsForAll = false);

    private sealed record HalfGiven(Declaration Declaration, string Missing, string Given);
}
