namespace OcrsDsl;

/// <summary>
/// Makes one row of the rows that each layer writes for a shared constraint: what stands inside Teu and AllTypes is added up over the
/// layers, and the rest is the limit that they share. Any other row passes straight on.
/// </summary>
/// <param name="next">Where the rows go.</param>
/// <param name="sharedFamilyOf">The family for all types, given that of one layer.</param>
internal sealed class SharedRows(IRowSink next, Func<Family, Family> sharedFamilyOf) : IRowSink
{
    private readonly OrderedDictionary<Label, List<SharedComparison>> rows = [];

    public void Count(Label row, Linear money, FactorPair[] products) => next.Count(row, money, products);

    public void Require(Label row, Relation relation)
    {
        if (!row.Family.Declaration.IsShared)
        {
            next.Require(row, relation);
            return;
        }

        var family = sharedFamilyOf(row.Family);
        var teu = row.Family.Type!.Teu;
        var own = ComparisonsIn(relation).Select(comparison => Split(comparison, teu)).ToList();
        if (!family.HasMembersOf(row.Family))
        {
            throw ModelFaults.SharedRowDiffersByType();
        }

        if (own.TrueForAll(comparison => comparison.Pooled.Count == 0))
        {
            next.Require(row, relation);
        }
        else if (!rows.TryAdd(new Label(family, row.Key), own))
        {
            Join(rows[new Label(family, row.Key)], own);
        }
    }

    public void Flush()
    {
        foreach (var (row, comparisons) in rows)
        {
            var relations = comparisons.Select(
                Relation (each) => new Relation.Comparison(new Linear.Total(each.Pooled) + each.Rest, each.Sense)
            );
            next.Require(row, relations.Aggregate((first, second) => first & second));
        }
    }

    private static IEnumerable<Relation.Comparison> ComparisonsIn(Relation relation) =>
        relation switch
        {
            Relation.Comparison comparison => [comparison],
            Relation.Both both => [.. ComparisonsIn(both.First), .. ComparisonsIn(both.Second)],
            _ => throw ModelFaults.SharedRowIsNoComparison(),
        };

    private static SharedComparison Split(Relation.Comparison comparison, double teu)
    {
        var rest = new Terms { Pooled = [] };
        rest.Add(comparison.Difference, 1);
        if (!rest.IsConstant)
        {
            throw ModelFaults.SharedRowHasOwnVariable();
        }

        var pooled = rest.Pooled.ConvertAll(each => each.Scale * each.Node.OfType(teu));
        return new SharedComparison(pooled, rest.Constant, comparison.Sense);
    }

    private static void Join(List<SharedComparison> earlier, List<SharedComparison> own)
    {
        if (!earlier.Select(each => (each.Rest, each.Sense)).SequenceEqual(own.Select(each => (each.Rest, each.Sense))))
        {
            throw ModelFaults.SharedRowDiffersByType();
        }

        foreach (var (joined, added) in earlier.Zip(own))
        {
            joined.Pooled.AddRange(added.Pooled);
        }
    }

    private sealed record SharedComparison(List<Linear> Pooled, double Rest, Sense Sense);
}
