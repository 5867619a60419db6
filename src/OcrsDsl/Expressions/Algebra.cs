namespace OcrsDsl;

/// <summary>The words of the language. The generator brings them into scope in every file.</summary>
public static class Algebra
{
    /// <summary>The sum of an expression over a set.</summary>
    public static Linear Sum<T>(IEnumerable<T> set, Func<T, Linear> term) => new Linear.Total([.. set.Select(term)]);

    /// <summary>The sum of products over a set.</summary>
    public static Quadratic Sum<T>(IEnumerable<T> set, Func<T, Quadratic> term) => Quadratic.Total([.. set.Select(term)]);

    /// <summary>The sum of numbers over a set.</summary>
    public static double Sum<T>(IEnumerable<T> set, Func<T, double> term) =>
        set.Sum(term) is var total && !double.IsNaN(total) ? total : throw new ModelException(Terms.GapInSum);

    /// <summary>The greater of two expressions. It needs a binary variable only where the model would push it up.</summary>
    public static Linear Max(Linear first, Linear second) =>
        first.Known is { } one && second.Known is { } other ? Math.Max(one, other) : new Linear.Maximum(first, second);

    /// <summary>The lesser of two expressions. It needs a binary variable only where the model would push it down.</summary>
    public static Linear Min(Linear first, Linear second) => -Max(-first, -second);

    /// <summary>Starts <c>If(a &lt; b).Then(...).Else(...)</c>.</summary>
    public static Condition If(Condition condition) => condition;

    /// <summary>Starts <c>If(a &lt;= b).Then(...).Else(...)</c>.</summary>
    public static Condition If(Relation inequality) =>
        inequality is Relation.Comparison { Sense: not Sense.Equal } comparison
            ? new(comparison.Sense == Sense.AtMost ? comparison.Difference : -comparison.Difference, isStrict: false)
            : throw new ModelException("If takes one comparison with <, <=, > or >=. Nest two for anything more.");

    /// <summary>Requires a whole number.</summary>
    public static Relation Whole(Linear value) => new Relation.WholeNumber(value);
}
