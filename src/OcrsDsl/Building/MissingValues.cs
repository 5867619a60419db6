namespace OcrsDsl;

/// <summary>Finds whether a value that is not there ended up in a row. One gap in a Sum must not silently drop the whole total, so that is an error.</summary>
internal static class MissingValues
{
    public static bool AreIn(Linear expression)
    {
        var terms = Terms.Of(expression);
        return terms.HasGapInSum
            ? throw new ModelException(Terms.GapInSum)
            : terms.Maxima.Aggregate(double.IsNaN(terms.Constant) || terms.Coefficients.Exists(double.IsNaN), (found, maximum) =>
                found | double.IsNaN(maximum.Scale) | AreIn(maximum.Node.First - maximum.Node.Second)
            );
    }

    public static bool AreIn(Quadratic money) =>
        AreIn(
            money.Rest
                + (
                    money.Products is [var (left, right)]
                        ? left + right
                        : Algebra.Sum(money.Products, product => product.Left + product.Right)
                )
        );

    public static bool AreIn(Relation? relation) =>
        relation switch
        {
            Relation.Comparison comparison => AreIn(comparison.Difference),
            Relation.WholeNumber whole => AreIn(whole.Value),
            Relation.Both both => AreIn(both.First) is var isInFirst && isInFirst == AreIn(both.Second)
                ? isInFirst
                : throw new ModelException(
                    "One side of & reads a value that is not there, and the other does not. Declare the two sides as two constraints."
                ),
            Choice choice => AreIn(choice.Condition.WhenTrue) | AreIn(choice.Then) | AreIn(choice.Otherwise),
            _ => false,
        };
}
