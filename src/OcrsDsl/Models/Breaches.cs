namespace OcrsDsl;

/// <summary>Measures values against constraints as they were declared, before any linearisation.</summary>
internal sealed class Breaches(Valuation values) : IRowSink
{
    private readonly Dictionary<Label, double> broken = [];

    /// <summary>How far each broken row is from holding.</summary>
    public static Dictionary<Label, double> Of(Valuation values)
    {
        var breaches = new Breaches(values);
        values.Model.Builder.Replay(breaches);
        return breaches.broken;
    }

    public void Require(Label row, Relation relation)
    {
        if (Measure(relation) is > 0 and var breach)
            broken[row] = breach;
    }

    public void Count(Label row, Linear money, (Linear Left, Linear Right)[] products)
    {
    }

    private double Measure(Relation? relation) => relation switch
    {
        Relation.Comparison { Sense: Sense.Equal } equal => Math.Abs(values.ValueOf(equal.Difference)),
        Relation.Comparison comparison => Math.Max(0, (comparison.Sense == Sense.AtMost ? 1 : -1) * values.ValueOf(comparison.Difference)),
        Relation.Both both => Math.Max(Measure(both.First), Measure(both.Second)),
        Relation.WholeNumber whole => Math.Abs(Math.IEEERemainder(values.ValueOf(whole.Value), 1)),

        // A solver leaves a value within rounding of one edge of the margin, so the nearer edge decides.
        Choice choice => Measure(Measure(choice.Condition.WhenTrue) < Measure(choice.Condition.WhenFalse) ? choice.Then : choice.Otherwise),
        _ => 0,
    };
}
