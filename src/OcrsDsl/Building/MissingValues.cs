namespace OcrsDsl;

/// <summary>
/// Finds whether a value that is not there ended up in a row. One gap in a Sum must not silently drop the whole total, so that is an
/// error. The search therefore never stops at its first find.
/// </summary>
internal static class MissingValues
{
    public static bool AreIn(Linear expression)
    {
        var terms = Terms.Of(expression);
        if (terms.HasGapInSum)
        {
            throw ModelFaults.GapInSum();
        }

        var found = double.IsNaN(terms.Constant) || terms.Coefficients.Exists(double.IsNaN);
        foreach (var (maximum, scale) in terms.Maxima)
        {
            found |= double.IsNaN(scale);
            found |= AreIn(maximum.First - maximum.Second);
        }

        return found;
    }

    public static bool AreIn(Quadratic money)
    {
        // A lone product is no Sum, so a gap in it only leaves the row out.
        var factors = money.Products is [var only]
            ? only.Left + only.Right
            : Algebra.Sum(money.Products, product => product.Left + product.Right);
        return AreIn(money.Rest + factors);
    }

    public static bool AreIn(Relation? relation) =>
        relation switch
        {
            Relation.Comparison comparison => AreIn(comparison.Difference),
            Relation.WholeNumber whole => AreIn(whole.Value),
            Relation.Both both => AreInBothSides(both),
            Choice choice => AreIn(choice.Condition.WhenTrue) | AreIn(choice.Then) | AreIn(choice.Otherwise),
            _ => false,
        };

    private static bool AreInBothSides(Relation.Both both)
    {
        var areInFirst = AreIn(both.First);
        var areInSecond = AreIn(both.Second);
        if (areInFirst != areInSecond)
        {
            throw ModelFaults.GapOnOneSide();
        }

        return areInFirst;
    }
}
