namespace OcrsDsl;

/// <summary>A comparison that a plan may make true or false.</summary>
public sealed class Condition
{
    /// <summary>
    /// A solver cannot tell "below" from "at most", so the rows of the two sides leave this much between them, in units of
    /// the variables compared.
    /// </summary>
    internal const double Margin = 0.001;

    /// <summary>A plan may lie inside a margin, but for this share of it, which still keeps the two sides apart.</summary>
    internal const double SliverOfMargin = 0.001;

    // The condition is that this is below zero, or at most zero if it is not strict.
    private readonly Linear difference;
    private readonly bool isStrict;
    private double? margin;

    internal Condition(Linear difference, bool isStrict)
    {
        this.difference = difference;
        this.isStrict = isStrict;
    }

    internal Relation.Comparison WhenTrue => new(difference + (isStrict ? OwnMargin : 0), Sense.AtMost);

    internal Relation.Comparison WhenFalse => new(difference - (isStrict ? 0 : OwnMargin), Sense.AtLeast);

    /// <summary>What lies between <see cref="WhenTrue"/> and <see cref="WhenFalse"/>, in the units of the comparison.</summary>
    internal double OwnMargin => margin ??= Margin * UnitOf(difference);

    /// <summary>Whether it is true of values inside the margin.</summary>
    internal bool HoldsInsideMargin => isStrict && StatedDistance is null;

    private double? StatedDistance { get; init; }

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Strict, error: true, DiagnosticId = Misuse.OperatorId)]
    public static implicit operator Relation(Condition condition) => throw ModelFaults.RefusedOperator(Misuse.Strict);

    /// <summary>Not part of the language.</summary>
    [Obsolete(Misuse.Undecided, error: true, DiagnosticId = Misuse.OperatorId)]
    public static implicit operator bool(Condition condition) => throw ModelFaults.RefusedOperator(Misuse.Undecided);

    /// <summary>Says what must hold when the condition does.</summary>
    public Choice Then(Relation relation) => new(this, relation, null);

    /// <summary>It as algebra, with the variables on the left.</summary>
    public override string ToString() => ExpressionText.Compared(difference, isStrict ? "<" : "<=");

    /// <summary>The condition that the difference is below zero by at least a distance.</summary>
    internal Condition ByAtLeast(double distance) => new(difference, isStrict: true) { margin = distance, StatedDistance = distance };

    /// <summary>Whether it holds, where the difference is known and needs no margin.</summary>
    internal bool IsKnownToHold()
    {
        var known = Terms.Of(difference).Constant;
        if (StatedDistance is { } distance)
        {
            // Half the sliver forgives the rounding of a difference that is meant to be the distance itself.
            return known + distance < distance * SliverOfMargin / 2;
        }

        return isStrict ? known < 0 : known <= 0;
    }

    /// <summary>What one unit of a variable comes to. Of coefficients that differ, this is the size nearest to 1 within their range.</summary>
    private static double UnitOf(Linear expression)
    {
        var sizes = CoefficientSizes(expression).Where(size => size > 0).ToList();
        return sizes.Count == 0 ? 1 : Math.Clamp(1, sizes.Min(), sizes.Max());
    }

    private static List<double> CoefficientSizes(Linear expression)
    {
        var terms = Terms.Of(expression);
        var sizes = terms.Coefficients.ConvertAll(Math.Abs);
        foreach (var (maximum, scale) in terms.Maxima)
        {
            sizes.AddRange(CoefficientSizes(scale * (maximum.First - maximum.Second)));
        }

        return sizes;
    }
}
