namespace OcrsDsl;

/// <summary>A relation that depends on a condition.</summary>
public sealed class Choice : Relation
{
    internal Choice(Condition condition, Relation then, Relation? otherwise)
    {
        Condition = condition;
        Then = then;
        Otherwise = otherwise;
    }

    internal Condition Condition { get; }

    internal Relation Then { get; }

    internal Relation? Otherwise { get; }

    /// <summary>Adds what must hold when the condition does not.</summary>
    public Relation Else(Relation otherwise) => new Choice(Condition, Then, otherwise);
}
