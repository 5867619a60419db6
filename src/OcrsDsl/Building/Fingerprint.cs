using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Hashes the rows of each declaration as they pass, so that two runs of the declarations can be compared.</summary>
/// <param name="next">Where the rows go on to, if anywhere.</param>
internal sealed class Fingerprint(IRowSink? next) : IRowSink
{
    private readonly OrderedDictionary<Declaration, int> hashes = [];

    public void Require(Label row, Relation relation)
    {
        Note(row, HashOf(relation));
        next?.Require(row, relation);
    }

    public void Count(Label row, Linear money, FactorPair[] products)
    {
        var hash = products.Aggregate(HashOf(money), (so, product) => HashCode.Combine(so, HashOf(product.Left), HashOf(product.Right)));
        Note(row, hash);
        next?.Count(row, money, products);
    }

    public Declaration? FirstDifferenceFrom(Fingerprint other) =>
        other.hashes.Keys.Union(hashes.Keys).FirstOrDefault(each => hashes.GetValueOrDefault(each) != other.hashes.GetValueOrDefault(each));

    private static int HashOf(Relation? relation) =>
        relation switch
        {
            Relation.Comparison comparison => HashCode.Combine(comparison.Sense, HashOf(comparison.Difference)),
            Relation.Both both => HashCode.Combine(HashOf(both.First), HashOf(both.Second)),
            Relation.WholeNumber whole => HashOf(whole.Value),
            Choice choice => HashCode.Combine(HashOf(choice.Condition.WhenTrue), HashOf(choice.Then), HashOf(choice.Otherwise)),
            _ => 0,
        };

    private static int HashOf(Linear expression)
    {
        var terms = Terms.Of(expression);
        var hash = new HashCode();
        hash.Add(terms.Constant);
        for (var i = 0; i < terms.Columns.Count; i++)
        {
            hash.Add(terms.Columns[i]);
            hash.Add(terms.Coefficients[i]);
        }

        foreach (var (maximum, scale) in terms.Maxima)
        {
            hash.Add(HashCode.Combine(scale, HashOf(maximum.First), HashOf(maximum.Second)));
        }

        return hash.ToHashCode();
    }

    private void Note(Label row, int hash)
    {
        var declaration = row.Family.Declaration;
        hashes[declaration] = HashCode.Combine(hashes.GetValueOrDefault(declaration), row.Key, hash);
    }
}
