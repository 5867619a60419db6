namespace OcrsDsl;

/// <summary>An expression laid flat: columns with coefficients, and a constant.</summary>
internal sealed class Terms
{
    // A long chain of += would overflow the stack, so what lies deeper than this waits its turn.
    private const int DeepestCall = 200;

    private Queue<Postponed>? postponed;
    private int depth;
    private bool isInSum;

    public List<int> Columns { get; } = [];

    public List<double> Coefficients { get; } = [];

    /// <summary>The maxima met on the way, each with its coefficient, for the caller to resolve.</summary>
    public List<(Linear.Maximum Node, double Scale)> Maxima { get; } = [];

    /// <summary>Where to set aside what is added up over container types, or null to lay it flat with the rest.</summary>
    public List<(Linear.Pooled Node, double Scale)>? Pooled { get; init; }

    public double Constant { get; set; }

    /// <summary>Whether a value that is not there was met inside a Sum.</summary>
    public bool HasGapInSum { get; private set; }

    public bool IsConstant => Columns.Count == 0 && Maxima.Count == 0;

    public static Terms Of(Linear expression) => new Terms().Set(expression);

    public Terms Set(Linear expression)
    {
        Clear();
        Add(expression, 1);
        return this;
    }

    public Terms Clear()
    {
        Columns.Clear();
        Coefficients.Clear();
        Maxima.Clear();
        Constant = 0;
        HasGapInSum = false;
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
        var wasInSum = isInSum;
        isInSum = true;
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

    /// <summary>Whether another expression has the same terms in the same order.</summary>
    public bool IsLike(Terms other)
    {
        static bool AreAlike(Linear one, Linear another) => Of(one).IsLike(Of(another));

        static bool AreAlikeMaxima((Linear.Maximum Node, double Scale) one, (Linear.Maximum Node, double Scale) another) =>
            one.Scale == another.Scale && AreAlike(one.Node.First, another.Node.First) && AreAlike(one.Node.Second, another.Node.Second);

        var hasSameVariables = Columns.SequenceEqual(other.Columns) && Coefficients.SequenceEqual(other.Coefficients);
        var hasSameMaxima = Maxima.Count == other.Maxima.Count && Maxima.Zip(other.Maxima, AreAlikeMaxima).All(alike => alike);
        return Constant.Equals(other.Constant) && hasSameVariables && hasSameMaxima;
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
            var first = Of(maximum.First).Evaluate(values);
            var second = Of(maximum.Second).Evaluate(values);
            total += scale * Math.Max(first, second);
        }

        return total;
    }

    private void AddNested(Linear expression, double scale)
    {
        if (depth > DeepestCall)
        {
            postponed ??= new();
            postponed.Enqueue(new Postponed(expression, scale, isInSum));
            return;
        }

        if (expression is null)
        {
            throw ModelFaults.NullInExpression();
        }

        var isOutermost = depth == 0;
        depth++;
        expression.AddTo(this, scale);
        if (isOutermost && postponed is not null)
        {
            AddPostponed(postponed);
        }

        depth--;
    }

    private void AddPostponed(Queue<Postponed> waiting)
    {
        while (waiting.TryDequeue(out var next))
        {
            isInSum = next.IsInSum;
            next.Expression.AddTo(this, next.Scale);
            isInSum = false;
        }
    }

    private readonly record struct Postponed(Linear Expression, double Scale, bool IsInSum);
}
