namespace OcrsDsl;

/// <summary>An expression laid flat: columns with coefficients, and a constant.</summary>
internal sealed class Terms
{
    public const string GapInSum =
        "A Sum reads a parameter or variable where it has no value. Give the parameter a Default, or sum over a smaller set.";

    // A long chain of += would overflow the stack, so what lies deeper than this waits its turn.
    private const int DeepestCall = 200;

    private Queue<(Linear Node, double Scale, bool IsInSum)>? postponed;
    private int depth;
    private bool isInSum;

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
        // Most nodes are plain variables, which nest no deeper.
        if (expression is Variable.Decision decision)
        {
            decision.AddTo(this, scale);
        }
        else
        {
            AddNested(expression, scale);
        }
    }

    public void AddSum(List<Linear> items, double scale)
    {
        (var wasInSum, isInSum) = (isInSum, true);
        foreach (var item in items)
        {
            Add(item, scale);
        }

        isInSum = wasInSum;
    }

    /// <summary>Passes a number on, noting whether it is a missing value inside a Sum.</summary>
    public double Watch(double number)
    {
        HasGapInSum |= isInSum && double.IsNaN(number);
        return number;
    }

    public double Evaluate(double[] values)
    {
        var total = Constant;
        for (var i = 0; i < Columns.Count; i++)
        {
            total += Coefficients[i] * values[Columns[i]];
        }

        foreach (var (maximum, scale) in Maxima)
        {
            total += scale * Math.Max(Of(maximum.First).Evaluate(values), Of(maximum.Second).Evaluate(values));
        }

        return total;
    }

    private void AddNested(Linear expression, double scale)
    {
        if (depth > DeepestCall)
        {
            (postponed ??= new()).Enqueue((expression, scale, isInSum));
            return;
        }

        depth++;
        (expression ?? throw new ModelException("An expression holds null. Use 0 for a term that is not there.")).AddTo(this, scale);
        while (depth == 1 && postponed is not null && postponed.TryDequeue(out var next))
        {
            isInSum = next.IsInSum;
            next.Node.AddTo(this, next.Scale);
            isInSum = false;
        }

        depth--;
    }
}
