namespace OcrsDsl;

/// <summary>The words of the language. The generator brings them into scope in every file.</summary>
public static class Algebra
{
    /// <summary>The sum of an expression over a set.</summary>
    public static Linear Sum<T>(IEnumerable<T> set, Func<T, Linear> term) => new Linear.Total([.. set.Select(term)]);

    /// <summary>The sum of an expression over a list, given each item and its position from 0.</summary>
    public static Linear Sum<T>(IReadOnlyList<T> list, Func<T, int, Linear> term) =>
        list.Count == 1 ? term(list[0], 0) : new Linear.Total([.. list.Select(term)]);

    /// <summary>The sum of products over a set.</summary>
    public static Quadratic Sum<T>(IEnumerable<T> set, Func<T, Quadratic> term) => Quadratic.Total([.. set.Select(term)]);

    /// <summary>The sum of numbers over a set.</summary>
    public static double Sum<T>(IEnumerable<T> set, Func<T, double> term)
    {
        var total = set.Sum(term);
        if (double.IsNaN(total))
        {
            throw ModelFaults.GapInSum();
        }

        return total;
    }

    /// <summary>The greater of two expressions. It needs a binary variable only where the model would push it up.</summary>
    public static Linear Max(Linear first, Linear second)
    {
        if (first.Known is { } one && second.Known is { } other)
        {
            return Math.Max(one, other);
        }

        return new Linear.Maximum(first, second);
    }

    /// <summary>The lesser of two expressions. It needs a binary variable only where the model would push it down.</summary>
    public static Linear Min(Linear first, Linear second) => -Max(-first, -second);

    /// <summary>Starts <c>If(a &lt; b).Then(...).Else(...)</c>.</summary>
    public static Condition If(Condition condition) => condition;

    /// <summary>Starts a choice in which a counts as below b only from a distance on. Anything nearer takes the Else.</summary>
    public static Condition If(Condition condition, double byAtLeast) =>
        double.IsFinite(byAtLeast) && byAtLeast > 0 ? condition.ByAtLeast(byAtLeast) : throw ModelFaults.DistanceNotPositive();

    /// <summary>Starts <c>If(a &lt;= b).Then(...).Else(...)</c>.</summary>
    public static Condition If(Relation inequality)
    {
        if (inequality is not Relation.Comparison comparison || comparison.Sense == Sense.Equal)
        {
            throw ModelFaults.IfNeedsOneComparison();
        }

        var excess = comparison.Sense == Sense.AtMost ? comparison.Difference : -comparison.Difference;
        return new Condition(excess, isStrict: false);
    }

    /// <summary>Requires a whole number.</summary>
    public static Relation Whole(Linear value) => new Relation.WholeNumber(value);

    /// <summary>Requires every variable in an expression to be a whole number. It is null if there is none.</summary>
    public static Relation? EachWhole(Linear value)
    {
        Relation? all = null;
        foreach (var column in Terms.Of(value).Columns)
        {
            var whole = Whole(new Variable.Decision(column));
            all = all is null ? whole : all & whole;
        }

        return all;
    }

    /// <summary>The total over all container types. A constraint that holds one has a single row for all of them.</summary>
    public static Linear AllTypes(Linear value) => new Linear.Pooled(value, isInTeu: false);

    /// <summary>The room that these containers take, over all types. A constraint that holds it has a single row for all of them.</summary>
    public static Linear Teu(Linear containers) => new Linear.Pooled(containers, isInTeu: true);
}
