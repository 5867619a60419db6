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
        var breach = BreachOf(relation);
        if (breach > 0)
        {
            Breaches[row] = breach;
        }
    }

    void IRowSink.Count(Label row, Linear money, FactorPair[] products)
    {
        var declaration = row.Family.Declaration;
        var total = Totals.GetValueOrDefault(declaration) + ValueOf(money);
        foreach (var (left, right) in products)
        {
            total += ValueOf(left) * ValueOf(right);
        }

        Totals[declaration] = total;
    }

    private double ValueOf(Linear expression) => terms.Set(expression).Evaluate(values);

    private double BreachOf(Relation? relation) =>
        relation switch
        {
            Relation.Comparison comparison => BreachOfComparison(comparison),
            Relation.Both both => Math.Max(BreachOf(both.First), BreachOf(both.Second)),
            Relation.WholeNumber whole => Math.Abs(Math.IEEERemainder(ValueOf(whole.Value), 1)),
            Choice choice => BreachOf(BranchTaken(choice)),
            _ => 0,
        };

    private double BreachOfComparison(Relation.Comparison comparison)
    {
        var difference = ValueOf(comparison.Difference);
        return comparison.Sense switch
        {
            Sense.AtMost => Math.Max(0, difference),
            Sense.AtLeast => Math.Max(0, -difference),
            _ => Math.Abs(difference),
        };
    }

    // A solver leaves a value within rounding of one edge of the margin, so the nearer edge decides.
    private Relation? BranchTaken(Choice choice)
    {
        var distanceFromTrue = BreachOfComparison(choice.Condition.WhenTrue);
        var distanceFromFalse = BreachOfComparison(choice.Condition.WhenFalse);
        return distanceFromTrue < distanceFromFalse ? choice.Then : choice.Otherwise;
    }
}
