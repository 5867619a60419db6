using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Measures values against a model as it was declared, before any linearisation.</summary>
internal sealed class Audit : IRowSink
{
    // The solvers keep a plan's rows within their tolerance. This is looser, so that adding in another order cannot fail that plan.
    private const double TolerancesForgiven = 10;

    private readonly Terms terms = new();
    private readonly Columns columns;
    private readonly double[] values;

    // Most rows of money come to nothing, and only the first of each declaration need then be noted.
    private Declaration? lastCounted;

    public Audit(Model model, double[] values)
    {
        this.values = values;
        columns = model.Columns;
        model.Builder.Replay(this);
    }

    /// <summary>How far each row is from holding, if at all.</summary>
    public Dictionary<Label, double> Breaches { get; } = [];

    /// <summary>The breaches that are more than rounding, each judged at the scale of its own comparison.</summary>
    public Dictionary<Label, double> Broken { get; } = [];

    /// <summary>What each revenue and cost comes to.</summary>
    public Dictionary<Declaration, double> Totals { get; } = [];

    /// <summary>Each row of a revenue or cost that comes to anything.</summary>
    public List<(Label Row, double Amount)> Amounts { get; } = [];

    public double Profit => Total(Role.Revenue) - Total(Role.Cost);

    /// <summary>How much of the profit is lost in the last digits of the amounts that make it up.</summary>
    public double ProfitRounding { get; private set; }

    public double Total(Role role) => Totals.Where(total => total.Key.Role == role).Sum(total => total.Value);

    void IRowSink.Require(Label row, Relation relation)
    {
        var breach = BreachOf(relation, forgivesRounding: false);
        if (breach == 0)
        {
            return;
        }

        Breaches[row] = breach;
        var beyondRounding = BreachOf(relation, forgivesRounding: true);
        if (beyondRounding > 0)
        {
            Broken[row] = beyondRounding;
        }
    }

    void IRowSink.Count(Label row, Linear money, FactorPair[] products)
    {
        var declaration = row.Family.Declaration;
        var amount = ValueOf(money);
        if (amount == 0 && products.Length == 0 && declaration == lastCounted)
        {
            return;
        }

        ProfitRounding += SizeOfLastValued().LastDigits;
        foreach (var (left, right) in products)
        {
            amount += ValueOf(left) * ValueOf(right);
        }

        lastCounted = declaration;
        Totals[declaration] = Totals.GetValueOrDefault(declaration) + amount;
        if (amount != 0)
        {
            Amounts.Add((row, amount));
        }
    }

    private double ValueOf(Linear expression) => terms.Set(expression).Evaluate(values);

    private RowSize SizeOfLastValued() => RowSize.Of(terms, columns, values);

    private double BreachOf(Relation? relation, bool forgivesRounding) =>
        relation switch
        {
            Relation.Comparison comparison => Judged(BreachOfComparison(comparison), forgivesRounding),
            Relation.Both both => Math.Max(BreachOf(both.First, forgivesRounding), BreachOf(both.Second, forgivesRounding)),
            Relation.WholeNumber whole => Judged(Math.Abs(Math.IEEERemainder(ValueOf(whole.Value), 1)), forgivesRounding),
            Choice choice => BreachOfChoice(choice, forgivesRounding),
            _ => 0,
        };

    /// <summary>The breach of the expression valued last, or 0 if that is forgiven.</summary>
    private double Judged(double breach, bool forgivesRounding)
    {
        var isForgiven = forgivesRounding && breach <= TolerancesForgiven * SizeOfLastValued().Tolerance;
        return isForgiven ? 0 : breach;
    }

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

    private double BreachOfChoice(Choice choice, bool forgivesRounding)
    {
        var condition = choice.Condition;
        var pastTrue = ValueOf(condition.WhenTrue.Difference);
        if (terms.IsConstant)
        {
            return BreachOf(condition.IsKnownToHold() ? choice.Then : choice.Otherwise, forgivesRounding);
        }

        // The sides meet in the middle of the sliver that no plan lies in.
        var halfSliver = condition.OwnMargin * Condition.SliverOfMargin / 2;
        var turningPoint = condition.HoldsInsideMargin ? condition.OwnMargin - halfSliver : halfSliver;
        var isTooCloseToTell = Math.Abs(pastTrue - turningPoint) <= SizeOfLastValued().LastDigits;
        if (isTooCloseToTell)
        {
            return Math.Min(BreachOf(choice.Then, forgivesRounding), BreachOf(choice.Otherwise, forgivesRounding));
        }

        return BreachOf(pastTrue < turningPoint ? choice.Then : choice.Otherwise, forgivesRounding);
    }
}
