using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace OcrsDsl.Generated;

/// <summary>For generated code: what rules add to one open definition, and what replaces it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Opening
{
    private readonly Reads reads;
    private readonly List<Term> additions = [];
    private Term? replacement;

    internal Opening(Family family, Reads reads)
    {
        Family = family;
        this.reads = reads;
    }

    /// <summary>Whether no rule changes the definition.</summary>
    public bool IsUntouched => replacement is null && additions.Count == 0;

    internal Family Family { get; }

    /// <summary>The definition's value at some indices.</summary>
    /// <param name="usual">Its value when no rule changes it.</param>
    /// <param name="at">The indices.</param>
    public Linear Total(Linear usual, params object[] at)
    {
        var total = (replacement is null ? null : ValueOf(replacement, at) as Linear) ?? usual;
        if (Array.Exists(at, index => index is Period { Number: < 1 }))
        {
            return total;
        }

        foreach (var addition in additions)
        {
            if (ValueOf(addition, at) is Linear more)
            {
                total += more;
            }
        }

        return total;
    }

    /// <summary>The definition's list at some indices. A replacement that is empty there leaves the usual one.</summary>
    public IReadOnlyList<double> Numbers(IReadOnlyList<double> usual, params object[] at) =>
        ValueOf(replacement!, at) is IReadOnlyList<double> { Count: > 0 } replaced ? replaced : usual;

    internal void Take(Change change, Func<object[], object?> value)
    {
        var term = new Term(change, value);
        if (change.IsReplacement)
        {
            replacement = term;
        }
        else
        {
            additions.Add(term);
        }
    }

    /// <summary>A term's value, or null where it reads a value that is not there. That must not drop the row which reads the definition.</summary>
    private object? ValueOf(Term term, object[] at)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw ModelFaults.ReadsItsOwnTarget(term.Change);
        }

        var outer = reads.StartTerm();
        try
        {
            var value = term.Value(at);
            if (value is Linear linear && reads.HasGap && MissingValues.AreIn(linear))
            {
                reads.LeaveOut(term.Change.Declaration, holdsDecision: HeldColumns.In(linear).Any());
                return null;
            }

            return value;
        }
        catch (Exception cause) when (ModelFaults.IsInDeclaration(cause))
        {
            throw ModelFaults.InTerm(term.Change, at, cause);
        }
        finally
        {
            reads.EndTerm(outer);
        }
    }

    private sealed record Term(Change Change, Func<object[], object?> Value);
}
