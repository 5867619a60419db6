using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>
/// Lets each row of a shared revenue or cost through once, though every layer writes it. It refuses other money that would count a
/// shared variable once for each type. Constraints pass straight on.
/// </summary>
/// <param name="next">Where the rows go.</param>
/// <param name="sharedFamilyOf">The family for all types, given that of one layer.</param>
/// <param name="shared">The model's shared variables.</param>
internal sealed class SharedMoney(IRowSink next, Func<Family, Family> sharedFamilyOf, SharedVariables shared) : IRowSink
{
    private readonly Dictionary<(Declaration Money, int Key), List<Linear>> counted = [];

    public void Require(Label row, Relation relation) => next.Require(row, relation);

    public void Count(Label row, Linear money, FactorPair[] products)
    {
        if (row.Family.Declaration.IsForAllTypes)
        {
            CountOnce(row, money, products);
            return;
        }

        if (!shared.IsEmpty)
        {
            CheckNoTermIsShared(row, money, products);
        }

        next.Count(row, money, products);
    }

    private static bool AreAlike(List<Linear> some, List<Linear> others) =>
        some.Count == others.Count && some.Zip(others).All(both => Terms.Of(both.First).IsLike(Terms.Of(both.Second)));

    private void CountOnce(Label row, Linear money, FactorPair[] products)
    {
        var ownColumns = HeldColumns.In(money, products).Where(column => !shared.Holds(column)).ToList();
        if (ownColumns.Count > 0)
        {
            throw ModelFaults.SharedMoneyHasOwnVariable(shared.NameOf(ownColumns[0]));
        }

        var family = sharedFamilyOf(row.Family);
        if (!family.HasMembersOf(row.Family))
        {
            throw ModelFaults.SharedMoneyDiffersByType();
        }

        var identity = (row.Family.Declaration.Original, row.Key);
        List<Linear> pieces = [money, .. products.SelectMany(product => new[] { product.Left, product.Right })];
        if (counted.TryAdd(identity, pieces))
        {
            next.Count(new Label(family, row.Key), money, products);
        }
        else if (!AreAlike(counted[identity], pieces))
        {
            throw ModelFaults.SharedMoneyDiffersByType();
        }
    }

    // A Max or a product that also holds a type's own variable is that type's money. A term with none is the same fee over again.
    private void CheckNoTermIsShared(Label row, Linear money, FactorPair[] products)
    {
        var terms = Terms.Of(money);
        List<List<int>> columnsByTerm =
        [
            .. terms.Columns.Select(column => new List<int> { column }),
            .. terms.Maxima.Select(maximum => HeldColumns.In(maximum.Node).ToList()),
            .. products.Select(product => HeldColumns.In(product).ToList()),
        ];
        if (columnsByTerm.Find(columns => columns.Count > 0 && columns.TrueForAll(shared.Holds)) is { } sharedTerm)
        {
            throw ModelFaults.OwnMoneyHasSharedTerm(shared.NameOf(sharedTerm[0]), row.Family.Declaration.Role);
        }
    }
}
