namespace OcrsDsl;

/// <summary>Finds the decisions that something holds, however deep in a Max they stand.</summary>
internal static class HeldColumns
{
    public static IEnumerable<int> In(Linear expression)
    {
        var terms = Terms.Of(expression);
        return terms.Columns.Concat(terms.Maxima.SelectMany(maximum => In(maximum.Node)));
    }

    public static IEnumerable<int> In(Linear.Maximum maximum) => In(maximum.First).Concat(In(maximum.Second));

    public static IEnumerable<int> In(FactorPair product) => In(product.Left).Concat(In(product.Right));

    public static IEnumerable<int> In(Linear money, FactorPair[] products) => In(money).Concat(products.SelectMany(In));

    public static IEnumerable<int> In(Quadratic money) => In(money.Rest, money.Products);

    public static IEnumerable<int> In(Relation? relation) =>
        relation switch
        {
            Relation.Comparison comparison => In(comparison.Difference),
            Relation.WholeNumber whole => In(whole.Value),
            Relation.Both both => In(both.First).Concat(In(both.Second)),
            Choice choice => In(choice.Condition.WhenTrue).Concat(In(choice.Then)).Concat(In(choice.Otherwise)),
            _ => [],
        };
}
