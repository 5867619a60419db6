using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Measures values against a model as it was declared, before any linearisation.</summary>
internal sealed class Audit : IRowSink
{
    private readonly Terms terms = new();
    private readonly double[] values;

    public Audit(Model model, double[] values)
    {
        this.values = values;
        model.Builder.Replay(this);
    }

    /// <summary>How far each broken row is from holding.</summary>
    public Dictionary<Label, double> Breaches { get; } = [];

    /// <summary>What each revenue and cost comes to.</summary>
    public Dictionary<Declaration, double> Totals { get; } = [];

    public double Profit => Total(Role.Revenue) - Total(Role.Cost);

    public double Total(Role role) => Totals.Where(total => total.Key.Role == role).Sum(total => total.Value);

    void IRowSink.Require(Label row, Relation relation)
    {
        if (Measure(relation) is > 0 and var breach)
        {
            Breaches[row] = breach;
        }
    }

    void IRowSink.Count(Label row, Linear money, (Linear Left, Linear Right)[] products)
    {
        var total = Totals.GetValueOrDefault(row.Family.Declaration) + ValueOf(money);
        foreach (var (left, right) in products)
        {
            total += ValueOf(left) * ValueOf(right);
        }

        Totals[row.Family.Declaration] = total;
    }

    private double ValueOf(Linear expression) => terms.Set(expression).Evaluate(values);

    private double Measure(Relation? relation) =>
        relation switch
        {
            Relation.Comparison { Sense: Sense.Equal } equal => Math.Abs(ValueOf(equal.Difference)),
            Relation.Comparison comparison => Math.Max(0, (comparison.Sense == Sense.AtMost ? 1 : -1) * ValueOf(comparison.Difference)),
            Relation.Both both => Math.Max(Measure(both.First), Measure(both.Second)),
            Relation.WholeNumber whole => Math.Abs(Math.IEEERemainder(ValueOf(whole.Value), 1)),

            // A solver leaves a value within rounding of one edge of the margin, so the nearer edge decides.
            Choice choice => Measure(
                Measure(choice.Condition.WhenTrue) < Measure(choice.Condition.WhenFalse) ? choice.Then : choice.Otherwise
            ),
            _ => 0,
        };
}
