namespace OcrsDsl;

/// <summary>An expression laid flat: columns with coefficients, and a constant.</summary>
internal sealed class Terms
{
    public const string GapInSum = "A Sum reads a parameter or variable where it has no value. Give the parameter a Default, or sum over a smaller set.";

    // An explicit stack, since a long chain of += would overflow the real one.
    private readonly Stack<(Linear Node, double Scale, bool InSum)> pending = new();

    public List<int> Columns { get; } = [];

    public List<double> Coefficients { get; } = [];

    /// <summary>The maxima met on the way, each with its coefficient, for the caller to resolve.</summary>
    public List<(Linear.Maximum Node, double Scale)> Maxima { get; } = [];

    public double Constant { get; set; }

    public bool HasGapInSum { get; private set; }

    public static Terms Of(Linear expression) => new Terms().Set(expression);

    public Terms Set(Linear expression)
    {
        Clear().Add(expression, 1);
        return this;
    }

    public Terms Clear()
    {
        Columns.Clear();
        Coefficients.Clear();
        Maxima.Clear();
        (Constant, HasGapInSum) = (0, false);
        return this;
    }

    public void Add(int column, double coefficient)
    {
        Columns.Add(column);
        Coefficients.Add(coefficient);
    }

    public void Add(Linear expression, double scale)
    {
        pending.Push((expression, scale, false));
        while (pending.TryPop(out var next))
        {
            var (node, factor, inSum) = next;
            switch (node)
            {
                case Variable { StandIn: null } variable:
                    Add(variable.Column, factor);
                    break;
                case Variable variable:
                    pending.Push((variable.StandIn, factor, inSum));
                    break;
                case Linear.Pair pair:
                    pending.Push((pair.Right, factor * pair.Sign, inSum));
                    pending.Push((pair.Left, factor, inSum));
                    break;
                case Linear.Scaled scaled:
                    HasGapInSum |= inSum && double.IsNaN(scaled.Factor);
                    pending.Push((scaled.Value, factor * scaled.Factor, inSum));
                    break;
                case Linear.Constant constant:
                    HasGapInSum |= inSum && double.IsNaN(constant.Value);
                    Constant += factor * constant.Value;
                    break;
                case Linear.Total total:
                    for (var i = total.Items.Count - 1; i >= 0; i--)
                        pending.Push((total.Items[i], factor, true));
                    break;
                case Linear.Maximum maximum:
                    Maxima.Add((maximum, factor));
                    break;
                default:
                    throw new ModelException("An expression holds null. Use 0 for a term that is not there.");
            }
        }
    }

    public double Evaluate(double[] values)
    {
        var total = Constant;
        for (var i = 0; i < Columns.Count; i++)
            total += Coefficients[i] * values[Columns[i]];
        foreach (var (maximum, scale) in Maxima)
            total += scale * Math.Max(Of(maximum.First).Evaluate(values), Of(maximum.Second).Evaluate(values));
        return total;
    }
}
