namespace OcrsDsl;

/// <summary>
/// Makes one row of the rows that each layer writes for a shared constraint: what stands inside Teu and AllTypes is added up over the
/// layers, and the rest is the limit and the variables that they share. Any other row passes straight on.
/// </summary>
/// <param name="next">Where the rows go.</param>
/// <param name="sharedFamilyOf">The family for all types, given that of one layer.</param>
/// <param name="shared">The model's shared variables.</param>
internal sealed class SharedRows(IRowSink next, Func<Family, Family> sharedFamilyOf, SharedVariables shared) : IRowSink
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
            var relations = comparisons.Select(RelationOf);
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

    private static Relation RelationOf(SharedComparison comparison)
    {
        var rest = comparison.Rest;
        var sharedTerms = rest.Columns.Zip(rest.Coefficients, (column, coefficient) => coefficient * new Variable.Decision(column));
        return new Relation.Comparison(new Linear.Total([.. comparison.Pooled, .. sharedTerms]) + rest.Constant, comparison.Sense);
    }

    private static void Join(List<SharedComparison> earlier, List<SharedComparison> own)
    {
        static bool HaveOneLimit(SharedComparison one, SharedComparison other) => one.Sense == other.Sense && one.Rest.IsLike(other.Rest);

        if (earlier.Count != own.Count || earlier.Zip(own, HaveOneLimit).Contains(false))
        {
            throw ModelFaults.SharedRowDiffersByType();
        }

        foreach (var (joined, added) in earlier.Zip(own))
        {
            joined.Pooled.AddRange(added.Pooled);
        }
    }

    private SharedComparison Split(Relation.Comparison comparison, double teu)
    {
        var rest = new Terms { Pooled = [] };
        rest.Add(comparison.Difference, 1);
        if (rest.Maxima.Count > 0)
        {
            throw ModelFaults.SharedRowHasMaximum();
        }

        if (rest.Columns.FindAll(column => !shared.Holds(column)) is [var own, ..])
        {
            throw ModelFaults.SharedRowHasOwnVariable(shared.NameOf(own));
        }

        var pooled = rest.Pooled.ConvertAll(each => each.Scale * each.Node.OfType(teu));
        if (!shared.IsEmpty && pooled.SelectMany(HeldColumns.In).Where(shared.Holds).ToList() is [var repeated, ..])
        {
            throw ModelFaults.SharedVariableIsPooled(shared.NameOf(repeated));
        }

        return new SharedComparison(pooled, rest, comparison.Sense);
    }

    private sealed record SharedComparison(List<Linear> Pooled, Terms Rest, Sense Sense);
}
