using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Writes relations and money as linear rows, with helper variables for Max, If and Whole.</summary>
internal sealed class Lineariser(Model model) : IRowSink
{
    private readonly Switching switching = new(model);
    private readonly HelperVariables helpers = new(model.Columns);

    // These are reused from row to row, so that an ordinary row allocates nothing here.
    private readonly Terms rowTerms = new();
    private readonly Terms leftFactor = new();
    private readonly Terms rightFactor = new();
    private readonly Terms operandDifference = new();

    public void Require(Label row, Relation relation)
    {
        helpers.StartRow(row);
        WriteRelation(row, relation, []);
    }

    public void Count(Label row, Linear money, FactorPair[] products)
    {
        helpers.StartRow(row);

        // Profit holds a cost down as an upper limit would, and a revenue up.
        var pressure = row.Family.Declaration.Role == Role.Cost ? Sense.AtMost : Sense.AtLeast;
        Flatten(money, pressure, into: rowTerms);

        var productsBefore = model.Products.Count;
        foreach (var (left, right) in products)
        {
            Flatten(left, Sense.Equal, into: leftFactor);
            Flatten(right, Sense.Equal, into: rightFactor);
            MultiplyOut(leftFactor, rightFactor, into: rowTerms);
        }

        model.Money.Add(row, rowTerms, rowTerms.Constant, rowTerms.Constant);
        var hasProducts = model.Products.Count > productsBefore;
        if (!hasProducts && rowTerms.Constant == 0 && model.Money.IsLastEmpty)
        {
            model.Money.DropEmptyLast();
        }
    }

    public void Finish() => switching.Finish();

    private static IEnumerable<Relation> Conjuncts(Relation relation) =>
        relation is Relation.Both both ? Conjuncts(both.First).Concat(Conjuncts(both.Second)) : [relation];

    // A limit of infinity is no limit.
    private static bool IsUnlimited(Sense sense, double limit) =>
        sense switch
        {
            Sense.AtMost => double.IsPositiveInfinity(limit),
            Sense.AtLeast => double.IsNegativeInfinity(limit),
            _ => false,
        };

    /// <summary>Adds the linear part of a product to the row of money being written, and its pairs of variables to the model.</summary>
    private void MultiplyOut(Terms left, Terms right, Terms into)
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
                var coefficient = Rows.RequireFinite(left.Coefficients[i] * right.Coefficients[j]);
                if (coefficient != 0)
                {
                    model.Products.Add(new Product(model.Money.Count, left.Columns[i], right.Columns[j], coefficient));
                }
            }
        }
    }

    private void WriteRelation(Label label, Relation relation, Guard[] guards)
    {
        switch (relation)
        {
            case Relation.Comparison comparison:
                WriteComparison(label, comparison, guards, rowTerms);
                break;
            case Relation.Both both:
                WriteConjuncts(label, both, guards);
                break;
            case Relation.WholeNumber whole:
                WriteWhole(label, whole.Value, guards);
                break;
            case Choice choice:
                WriteChoice(label, choice, guards);
                break;
        }
    }

    private void WriteComparison(Label label, Relation.Comparison comparison, Guard[] guards, Terms terms, Condition? sideOf = null)
    {
        var sense = comparison.Sense;
        Flatten(comparison.Difference, sense, into: terms);

        // Negation would turn a constant of 0 into -0.
        var limit = 0 - terms.Constant;
        if (IsUnlimited(sense, limit))
        {
            return;
        }

        Rows.RequireFinite(limit);
        var lower = sense == Sense.AtMost ? double.NegativeInfinity : limit;
        var upper = sense == Sense.AtLeast ? double.PositiveInfinity : limit;
        var isGuarded = guards.Length > 0;
        var rows = isGuarded ? switching.Guarded : model.Rows;
        rows.Add(label, terms, lower, upper);

        // A row with no variables stays only if it is broken, so that the conflict can be named.
        var allowsZero = lower <= LinearisingTuning.ConstantRowTolerance && upper >= -LinearisingTuning.ConstantRowTolerance;
        if (allowsZero && rows.IsLastEmpty)
        {
            rows.DropEmptyLast();
        }
        else if (isGuarded)
        {
            switching.GuardLast(guards, sideOf);
        }
    }

    private void WriteConjuncts(Label label, Relation.Both both, Guard[] guards)
    {
        var number = 1;
        foreach (var conjunct in Conjuncts(both))
        {
            WriteRelation(label.Suffixed(Numbers.Exact(number)), conjunct, guards);
            number++;
        }
    }

    private void WriteWhole(Label label, Linear value, Guard[] guards)
    {
        if (value is Variable.Decision variable && guards.Length == 0)
        {
            model.Columns.IsWhole[variable.Column] = true;
            return;
        }

        var terms = Terms.Of(value);
        var isWholeAlready = terms.IsConstant && terms.Constant == Math.Round(terms.Constant);
        if (isWholeAlready)
        {
            return;
        }

        var wholeNumber = helpers.AddWhole("whole");
        WriteRelation(label, value == wholeNumber, guards);
    }

    private void WriteChoice(Label label, Choice choice, Guard[] guards)
    {
        var condition = choice.Condition;
        if (Terms.Of(condition.WhenTrue.Difference).IsConstant)
        {
            WriteDecidedChoice(label, choice, guards);
            return;
        }

        var holds = helpers.AddBinary("holds").Column;
        Guard[] whileTrue = [.. guards, new Guard(holds, IsOn: true)];
        Guard[] whileFalse = [.. guards, new Guard(holds, IsOn: false)];
        WriteComparison(label.Suffixed("if"), condition.WhenTrue, whileTrue, rowTerms, sideOf: condition);
        WriteRelation(label.Suffixed("then"), choice.Then, whileTrue);
        WriteComparison(label.Suffixed("if_not"), condition.WhenFalse, whileFalse, rowTerms, sideOf: condition);
        if (choice.Otherwise is not null)
        {
            WriteRelation(label.Suffixed("else"), choice.Otherwise, whileFalse);
        }
    }

    private void WriteDecidedChoice(Label label, Choice choice, Guard[] guards)
    {
        var taken = choice.Condition.IsKnownToHold() ? choice.Then : choice.Otherwise;
        if (taken is not null)
        {
            WriteRelation(label, taken, guards);
        }
    }

    /// <summary>Lays an expression flat, with something linear in place of each Max. The sense tells which way the row pushes it.</summary>
    private void Flatten(Linear expression, Sense sense, Terms into)
    {
        into.Set(expression);

        // What replaces a Max may bring further ones, so the list grows as it is walked.
        for (var i = 0; i < into.Maxima.Count; i++)
        {
            var (maximum, scale) = into.Maxima[i];
            if (Rows.RequireFinite(scale) == 0)
            {
                continue;
            }

            var isPushedDown = scale > 0 ? sense == Sense.AtMost : sense == Sense.AtLeast;
            into.Add(ReplacementFor(maximum, isPushedDown), scale);
        }
    }

    /// <summary>The operand that the bounds show to be the greater, or else a helper variable.</summary>
    private Linear ReplacementFor(Linear.Maximum maximum, bool isPushedDown)
    {
        operandDifference.Set(maximum.First - maximum.Second);
        var leadOfFirst = model.Columns.RangeOf(operandDifference);
        if (leadOfFirst.Least >= -LinearisingTuning.DominanceTolerance)
        {
            return maximum.First;
        }

        if (leadOfFirst.Most <= LinearisingTuning.DominanceTolerance)
        {
            return maximum.Second;
        }

        return AddGreater(maximum, isPushedDown);
    }

    // The helper is held above both operands. Unless the model pushes it down onto the greater, a binary must tie it to one of them.
    private Variable.Decision AddGreater(Linear.Maximum maximum, bool isPushedDown)
    {
        var greater = helpers.AddAtLeast("max", model.Columns.RangeOf(maximum).Least);
        var label = model.Columns.Labels[greater.Column];
        var firstWins = isPushedDown ? null : helpers.AddBinary("first_wins");
        var floors = new List<int>();
        WriteOperand(maximum.First, "first", isFirst: true);
        WriteOperand(maximum.Second, "second", isFirst: false);
        switching.NoteMaximum(greater.Column, [.. floors]);
        return greater;

        // The row that holds the Max is still being written, so these rows need terms of their own.
        void WriteOperand(Linear operand, string name, bool isFirst)
        {
            // The helper's own lower bound keeps it above a number.
            if (!Terms.Of(operand).IsConstant)
            {
                var isAbove = new Relation.Comparison(greater - operand, Sense.AtLeast);
                WriteComparison(label.Suffixed("over_" + name), isAbove, [], new Terms());
                floors.Add(model.Rows.Count - 1);
            }

            if (firstWins is not null)
            {
                var isNoMore = new Relation.Comparison(greater - operand, Sense.AtMost);
                WriteComparison(label.Suffixed("is_" + name), isNoMore, [new Guard(firstWins.Column, IsOn: isFirst)], new Terms());
            }
        }
    }
}
