namespace OcrsDsl;

/// <summary>Writes relations and money as linear rows, with helper variables for Max, If and Whole.</summary>
internal sealed class Lineariser(Model model) : IRowSink
{
    private const double Tolerance = 1e-9;

    private readonly Terms shared = new(),
        scratch = new(),
        factor = new(),
        otherFactor = new();
    private readonly Switching switching = new(model);
    private readonly Dictionary<string, int> helpers = [];
    private Label owner;

    public void Require(Label row, Relation relation)
    {
        Begin(row);
        Require(row, relation, []);
    }

    public void Count(Label row, Linear money, (Linear Left, Linear Right)[] products)
    {
        Begin(row);
        var terms = Resolve(shared.Set(money), row.Family.Declaration.Role == Generated.Role.Cost ? Sense.AtMost : Sense.AtLeast);
        var before = model.Products.Count;
        foreach (var (left, right) in products)
        {
            Multiply(Resolve(factor.Set(left), Sense.Equal), Resolve(otherFactor.Set(right), Sense.Equal), terms);
        }

        model.Money.Add(row, terms, terms.Constant, terms.Constant);
        if (model.Products.Count == before && terms.Constant == 0)
        {
            model.Money.DropLastIfEmpty();
        }
    }

    public void Finish() => switching.Finish();

    private void Begin(Label row)
    {
        owner = row;
        helpers.Clear();
    }

    private void Multiply(Terms left, Terms right, Terms into)
    {
        into.Constant += left.Constant * right.Constant;
        for (var j = 0; j < right.Columns.Count; j++)
        {
            into.Add(right.Columns[j], left.Constant * right.Coefficients[j]);
        }

        for (var i = 0; i < left.Columns.Count; i++)
        {
            into.Add(left.Columns[i], right.Constant * left.Coefficients[i]);
            for (var j = 0; j < right.Columns.Count; j++)
            {
                if (Rows.Finite(left.Coefficients[i] * right.Coefficients[j]) is var coefficient and not 0)
                {
                    model.Products.Add(new(model.Money.Count, left.Columns[i], right.Columns[j], coefficient));
                }
            }
        }
    }

    private void Require(Label label, Relation relation, Guard[] guards)
    {
        switch (relation)
        {
            case Relation.Comparison comparison:
                Compare(label, comparison, guards, shared);
                break;
            case Relation.Both:
                var count = 0;
                foreach (var each in Conjuncts(relation))
                {
                    Require(label.Suffixed(Numbers.Exact(++count)), each, guards);
                }

                break;
            case Relation.WholeNumber whole:
                MakeWhole(label, whole.Value, guards);
                break;
            case Choice choice:
                Choose(label, choice, guards);
                break;
        }
    }

    private static IEnumerable<Relation> Conjuncts(Relation relation) =>
        relation is Relation.Both both ? Conjuncts(both.First).Concat(Conjuncts(both.Second)) : [relation];

    private void Compare(Label label, Relation.Comparison comparison, Guard[] guards, Terms terms, bool isCondition = false)
    {
        Resolve(terms.Set(comparison.Difference), comparison.Sense);

        // A limit of infinity is no limit.
        if (
            comparison.Sense != Sense.Equal
            && terms.Constant == (comparison.Sense == Sense.AtMost ? double.NegativeInfinity : double.PositiveInfinity)
        )
        {
            return;
        }

        var limit = Rows.Finite(0 - terms.Constant);
        var lower = comparison.Sense == Sense.AtMost ? double.NegativeInfinity : limit;
        var upper = comparison.Sense == Sense.AtLeast ? double.PositiveInfinity : limit;
        var rows = guards.Length == 0 ? model.Rows : switching.Guarded;
        rows.Add(label, terms, lower, upper);

        // A row with no variables stays only if it is broken, so that the conflict can be named.
        if (!(lower <= Tolerance && upper >= -Tolerance && rows.DropLastIfEmpty()) && guards.Length > 0)
        {
            switching.GuardLast(guards, isCondition);
        }
    }

    private void MakeWhole(Label label, Linear value, Guard[] guards)
    {
        if (value is Variable.Decision variable && guards.Length == 0)
        {
            model.Columns.IsWhole[variable.Column] = true;
        }
        else if (Terms.Of(value) is not { Columns.Count: 0, Maxima.Count: 0 } known || known.Constant != Math.Round(known.Constant))
        {
            Require(label, value == Helper("whole", double.NegativeInfinity, double.PositiveInfinity, whole: true), guards);
        }
    }

    private void Choose(Label label, Choice choice, Guard[] guards)
    {
        if (Terms.Of(choice.Condition.WhenTrue.Difference) is { Columns.Count: 0, Maxima.Count: 0 })
        {
            if ((choice.Condition.IsTrue(known => Terms.Of(known).Constant) ? choice.Then : choice.Otherwise) is { } taken)
            {
                Require(label, taken, guards);
            }

            return;
        }

        var binary = Helper("holds", 0, 1, whole: true).Column;
        Guard[] on = [.. guards, new(binary, true)];
        Guard[] off = [.. guards, new(binary, false)];
        Compare(label.Suffixed("if"), choice.Condition.WhenTrue, on, shared, isCondition: true);
        Require(label.Suffixed("then"), choice.Then, on);
        Compare(label.Suffixed("if_not"), choice.Condition.WhenFalse, off, shared, isCondition: true);
        if (choice.Otherwise is { } otherwise)
        {
            Require(label.Suffixed("else"), otherwise, off);
        }
    }

    private Terms Resolve(Terms terms, Sense sense)
    {
        for (var i = 0; i < terms.Maxima.Count; i++)
        {
            var (maximum, scale) = terms.Maxima[i];
            if (Rows.Finite(scale) != 0)
            {
                terms.Add(Greater(maximum, isPushedDown: sense == (scale > 0 ? Sense.AtMost : Sense.AtLeast)), scale);
            }
        }

        return terms;
    }

    private Linear Greater(Linear.Maximum maximum, bool isPushedDown)
    {
        var (first, second) = (maximum.First, maximum.Second);
        var (least, most) = model.Columns.RangeOf(scratch.Set(first - second));
        if (least >= -1e-12 || most <= 1e-12)
        {
            return least >= -1e-12 ? first : second;
        }

        var floor = Math.Max(model.Columns.RangeOf(Terms.Of(first)).Least, model.Columns.RangeOf(Terms.Of(second)).Least);
        var greater = Helper("max", floor, double.PositiveInfinity, whole: false);
        var label = model.Columns.Labels[greater.Column];
        var binary = isPushedDown ? -1 : Helper("first_wins", 0, 1, whole: true).Column;
        var floors = new List<int>();
        foreach (var (side, name) in new[] { (first, "first"), (second, "second") })
        {
            if (Terms.Of(side) is not { Columns.Count: 0, Maxima.Count: 0 })
            {
                Compare(label.Suffixed("over_" + name), new(greater - side, Sense.AtLeast), [], new());
                floors.Add(model.Rows.Count - 1);
            }

            if (!isPushedDown)
            {
                Compare(label.Suffixed("is_" + name), new(greater - side, Sense.AtMost), [new(binary, name == "first")], new());
            }
        }

        switching.Maxima.Add((greater.Column, [.. floors]));
        return greater;
    }

    private Variable.Decision Helper(string name, double lower, double upper, bool whole)
    {
        var count = helpers[name] = helpers.GetValueOrDefault(name) + 1;
        return new(model.Columns.Add(owner.Suffixed(count == 1 ? name : name + Numbers.Exact(count)), lower, upper, whole));
    }
}
