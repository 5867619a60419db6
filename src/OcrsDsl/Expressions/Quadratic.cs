namespace OcrsDsl;

/// <summary>An expression with products of two variables, for a revenue or a cost.</summary>
public sealed class Quadratic
{
    private Quadratic(Linear rest, FactorPair[] products)
    {
        Rest = rest;
        Products = products;
    }

    /// <summary>Everything but the products.</summary>
    internal Linear Rest { get; }

    internal FactorPair[] Products { get; }

    /// <summary>An expression that has no product.</summary>
    public static implicit operator Quadratic(Linear value) => new(value, []);

    /// <summary>A number as an expression.</summary>
    public static implicit operator Quadratic(double value) => new(value, []);

    /// <summary>The sum.</summary>
    public static Quadratic operator +(Quadratic left, Quadratic right) => Total([left, right]);

    /// <summary>The difference.</summary>
    public static Quadratic operator -(Quadratic left, Quadratic right) => left + -right;

    /// <summary>The negation.</summary>
    public static Quadratic operator -(Quadratic value) => -1 * value;

    /// <summary>A multiple.</summary>
    public static Quadratic operator *(double factor, Quadratic value) =>
        new(factor * value.Rest, [.. value.Products.Select(product => new FactorPair(factor * product.Left, product.Right))]);

    /// <summary>A multiple.</summary>
    public static Quadratic operator *(Quadratic value, double factor) => factor * value;

    /// <summary>A fraction.</summary>
    public static Quadratic operator /(Quadratic value, double divisor) => 1 / divisor * value;

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Cubic, error: true, DiagnosticId = Misuse.ProductId)]
    public static Quadratic operator *(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Cubic);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Relation operator <=(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Relation operator >=(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Relation operator ==(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Relation operator !=(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Condition operator <(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Product, error: true, DiagnosticId = Misuse.ProductId)]
    public static Condition operator >(Quadratic left, Quadratic right) => throw ModelFaults.RefusedOperator(Misuse.Product);

    /// <summary>Whether it is the same object.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>It as algebra.</summary>
    public override string ToString() => ExpressionText.Of(Rest, Products);

    internal static Quadratic Product(Linear left, Linear right)
    {
        if (left.Known is { } knownLeft)
        {
            return knownLeft * right;
        }

        if (right.Known is { } knownRight)
        {
            return knownRight * left;
        }

        return new Quadratic(0, [new FactorPair(left, right)]);
    }

    internal static Quadratic Total(List<Quadratic> items)
    {
        var rest = new Linear.Total(items.ConvertAll(item => item.Rest));
        return new Quadratic(rest, [.. items.SelectMany(item => item.Products)]);
    }
}
