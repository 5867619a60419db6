namespace OcrsDsl;

/// <summary>A sum of variables, each times a number. Comparing two gives a <see cref="Relation"/>.</summary>
public abstract class Linear
{
    private protected Linear() { }

    /// <summary>Its value if it is plainly a number, so that arithmetic on data never becomes an expression.</summary>
    internal double? Known => this is Variable.Number number ? number.Value : null;

    /// <summary>A number as an expression.</summary>
    public static implicit operator Linear(double value) =>
        value switch
        {
            0 => Variable.Number.Zero,
            1 => Variable.Number.One,
            _ => new Variable.Number(value),
        };

    /// <summary>The sum.</summary>
    public static Linear operator +(Linear left, Linear right)
    {
        var known = left.Known + right.Known;
        return known.HasValue ? known.Value : new Plus(left, right);
    }

    /// <summary>The difference.</summary>
    public static Linear operator -(Linear left, Linear right)
    {
        var known = left.Known - right.Known;
        return known.HasValue ? known.Value : new Minus(left, right);
    }

    /// <summary>The negation.</summary>
    public static Linear operator -(Linear value) => -1 * value;

    /// <summary>A multiple.</summary>
    public static Linear operator *(double factor, Linear value)
    {
        if (factor == 1)
        {
            return value;
        }

        return value.Known is { } known ? factor * known : new Scaled(factor, value);
    }

    /// <summary>A multiple.</summary>
    public static Linear operator *(Linear value, double factor) => factor * value;

    /// <summary>A fraction.</summary>
    public static Linear operator /(Linear value, double divisor) => 1 / divisor * value;

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Quotient, error: true, DiagnosticId = Misuse.ProductId)]
    public static Linear operator /(Linear left, Linear right) => throw ModelFaults.RefusedOperator(Misuse.Quotient);

    /// <summary>A product, which only a revenue or a cost may hold.</summary>
    public static Quadratic operator *(Linear left, Linear right) => Quadratic.Product(left, right);

    /// <summary>The left is at most the right.</summary>
    public static Relation operator <=(Linear left, Linear right) => new Relation.Comparison(left - right, Sense.AtMost);

    /// <summary>The left is at least the right.</summary>
    public static Relation operator >=(Linear left, Linear right) => new Relation.Comparison(left - right, Sense.AtLeast);

    /// <summary>The two are equal.</summary>
    public static Relation operator ==(Linear left, Linear right) => new Relation.Comparison(left - right, Sense.Equal);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.NotEqual, error: true, DiagnosticId = Misuse.OperatorId)]
    public static Relation operator !=(Linear left, Linear right) => throw ModelFaults.RefusedOperator(Misuse.NotEqual);

    /// <summary>For <see cref="Algebra.If(Condition)"/>: the left is below the right.</summary>
    public static Condition operator <(Linear left, Linear right) => new(left - right, isStrict: true);

    /// <summary>For <see cref="Algebra.If(Condition)"/>: the left is above the right.</summary>
    public static Condition operator >(Linear left, Linear right) => right < left;

    /// <summary>Whether it is the same object; == makes a relation.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>It as algebra, such as <c>2 stock[A,1] + 5</c>. Variables have their names while a declaration runs.</summary>
    public sealed override string ToString() => ExpressionText.Of(this);

    /// <summary>Lays a multiple of it flat.</summary>
    internal abstract void AddTo(Terms terms, double scale);

    internal sealed class Scaled(double factor, Linear value) : Linear
    {
        internal override void AddTo(Terms terms, double scale) => terms.Add(value, scale * terms.Watch(factor));
    }

    internal sealed class Plus(Linear left, Linear right) : Linear
    {
        internal override void AddTo(Terms terms, double scale)
        {
            terms.Add(left, scale);
            terms.Add(right, scale);
        }
    }

    internal sealed class Minus(Linear left, Linear right) : Linear
    {
        internal override void AddTo(Terms terms, double scale)
        {
            terms.Add(left, scale);
            terms.Add(right, -scale);
        }
    }

    internal sealed class Total(List<Linear> items) : Linear
    {
        internal override void AddTo(Terms terms, double scale) => terms.AddSum(items, scale);
    }

    internal sealed class Maximum(Linear first, Linear second) : Linear
    {
        public Linear First => first;

        public Linear Second => second;

        internal override void AddTo(Terms terms, double scale) => terms.Maxima.Add((this, scale));
    }

    /// <summary>One container type's share of a total over all types.</summary>
    internal sealed class Pooled(Linear value, bool isInTeu) : Linear
    {
        public Linear Value => value;

        public string Word => isInTeu ? nameof(Algebra.Teu) : nameof(Algebra.AllTypes);

        public Linear OfType(double teu) => isInTeu ? teu * value : value;

        // Unless the terms gather such shares, there are no types, and a container is one TEU.
        internal override void AddTo(Terms terms, double scale)
        {
            if (terms.Pooled is null)
            {
                terms.Add(value, scale);
            }
            else
            {
                terms.Pooled.Add((this, scale));
            }
        }
    }
}
