namespace OcrsDsl;

/// <summary>A comparison that a plan may make true or false.</summary>
public sealed class Condition
{
    /// <summary>A solver cannot tell "below" from "at most", so below means by at least this much.</summary>
    internal const double Margin = 0.001;

    // The condition is that this is below zero, or at most zero if it is not strict.
    private readonly Linear difference;
    private readonly bool isStrict;

    internal Condition(Linear difference, bool isStrict)
    {
        this.difference = difference;
        this.isStrict = isStrict;
    }

    internal Relation.Comparison WhenTrue => new(difference + (isStrict ? Margin : 0), Sense.AtMost);

    internal Relation.Comparison WhenFalse => new(difference - (isStrict ? 0 : Margin), Sense.AtLeast);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Strict, error: true, DiagnosticId = Misuse.OperatorId)]
    public static implicit operator Relation(Condition condition) => throw ModelFaults.RefusedOperator(Misuse.Strict);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Undecided, error: true, DiagnosticId = Misuse.OperatorId)]
    public static implicit operator bool(Condition condition) => throw ModelFaults.RefusedOperator(Misuse.Undecided);

    /// <summary>Says what must hold when the condition does.</summary>
    public Choice Then(Relation relation) => new(this, relation, null);

    /// <summary>Whether it holds, where the difference is known and needs no margin.</summary>
    internal bool IsKnownToHold()
    {
        var known = Terms.Of(difference).Constant;
        return isStrict ? known < 0 : known <= 0;
    }
}
