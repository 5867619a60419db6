namespace OcrsDsl;

/// <summary>
/// Judges a row that read a parameter or variable where it has no value. A port or lane missing from a rule's
/// table is not bound by it, so the row is left out; but one gap in a Sum must not silently drop the whole total.
/// </summary>
internal static class MissingValues
{
    public static bool LeaveOut(Linear expression)
    {
        var terms = Terms.Of(expression);
        return terms.HasGapInSum ? throw new ModelException(Terms.GapInSum) : terms.Maxima.TrueForAll(maximum => LeaveOut(maximum.Node.First - maximum.Node.Second));
    }

    public static bool LeaveOut(Quadratic money) =>
        LeaveOut(money.Products.Length > 1 ? Algebra.Sum(money.Products, product => product.Left + product.Right) + money.Rest : money.Rest);

    public static bool LeaveOut(Relation? relation) => relation switch
    {
        Relation.Comparison comparison => LeaveOut(comparison.Difference),
        Relation.WholeNumber whole => LeaveOut(whole.Value),
        Relation.Both both when LacksValue(both.First) != LacksValue(both.Second) =>
            throw new ModelException("One side of & reads a value that is not there, and the other does not. Declare the two sides as two constraints."),
        Relation.Both both => LeaveOut(both.First) && LeaveOut(both.Second),
        Choice choice => LeaveOut(choice.Condition.WhenTrue) && LeaveOut(choice.Then) && LeaveOut(choice.Otherwise),
        _ => true,
    };

    private static bool LacksValue(Relation relation) =>
        relation is not Relation.Comparison comparison || (Terms.Of(comparison.Difference) is var terms && double.IsNaN(terms.Constant + terms.Coefficients.Sum()));
}
