namespace OcrsDsl;

/// <summary>A model's variables, in flat lists.</summary>
internal sealed class Columns(int expected = 0)
{
    public LabelList Labels { get; } = new(expected);

    public List<double> Lower { get; } = new(expected);

    public List<double> Upper { get; } = new(expected);

    /// <summary>Limits that only size the constants of If, Max and Min. A solver does not see them.</summary>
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
    public ValueRange RangeOf(Terms terms)
    {
        var range = new ValueRange(terms.Constant, terms.Constant);
        for (var i = 0; i < terms.Columns.Count; i++)
        {
            var column = terms.Columns[i];
            range = range.Plus(terms.Coefficients[i], new ValueRange(Lower[column], Upper[column]));
        }

        foreach (var (maximum, scale) in terms.Maxima)
        {
            range = range.Plus(scale, RangeOf(maximum));
        }

        return range;
    }

    /// <summary>The range of a Max within the declared bounds.</summary>
    public ValueRange RangeOf(Linear.Maximum maximum)
    {
        var first = RangeOf(Terms.Of(maximum.First));
        var second = RangeOf(Terms.Of(maximum.Second));
        return ValueRange.OfGreater(first, second);
    }
}
