namespace OcrsDsl;

/// <summary>A model's variables, in flat lists.</summary>
internal sealed class Columns(int expected = 0)
{
    public LabelList Labels { get; } = new(expected);

    public List<double> Lower { get; } = new(expected);

    public List<double> Upper { get; } = new(expected);

    public List<double> NeverAbove { get; } = new(expected);

    public List<bool> IsWhole { get; } = new(expected);

    public int Count => Labels.Count;

    public int Add(Label label, double lower, double upper, bool whole, double neverAbove = double.PositiveInfinity)
    {
        Labels.Add(label);
        Lower.Add(lower);
        Upper.Add(upper);
        NeverAbove.Add(neverAbove);
        IsWhole.Add(whole);
        return Count - 1;
    }

    /// <summary>The range of an expression within the declared bounds.</summary>
    public (double Least, double Most) RangeOf(Terms terms)
    {
        var (least, most) = (terms.Constant, terms.Constant);
        for (var i = 0; i < terms.Columns.Count; i++)
        {
            Add(terms.Coefficients[i], Lower[terms.Columns[i]], Upper[terms.Columns[i]]);
        }

        foreach (var (maximum, scale) in terms.Maxima)
        {
            var (first, second) = (RangeOf(Terms.Of(maximum.First)), RangeOf(Terms.Of(maximum.Second)));
            Add(scale, Math.Max(first.Least, second.Least), Math.Max(first.Most, second.Most));
        }

        return (least, most);

        void Add(double factor, double low, double high)
        {
            if (factor != 0)
            {
                (least, most) = (least + (factor * (factor > 0 ? low : high)), most + (factor * (factor > 0 ? high : low)));
            }
        }
    }
}
