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
}
