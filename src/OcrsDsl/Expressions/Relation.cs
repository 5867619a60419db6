namespace OcrsDsl;

/// <summary>What a constraint requires.</summary>
public abstract class Relation
{
    private protected Relation() { }

    /// <summary>Both hold.</summary>
    public static Relation operator &(Relation first, Relation second) => new Both(first, second);

    /// <summary>It as algebra, with the variables on the left.</summary>
    public sealed override string ToString() => ExpressionText.Of(this);

    /// <summary>Compares a difference with zero.</summary>
    internal sealed class Comparison(Linear difference, Sense sense) : Relation
    {
        public Linear Difference => difference;

        public Sense Sense => sense;
    }

    internal sealed class Both(Relation first, Relation second) : Relation
    {
        public Relation First => first;

        public Relation Second => second;
    }

    internal sealed class WholeNumber(Linear value) : Relation
    {
        public Linear Value => value;
    }
}
