namespace OcrsDsl.Solvers;

/// <summary>The binary variable of one If, with the rows it turns on and off.</summary>
/// <param name="Column">The binary.</param>
/// <param name="Chain">Shared by the switches that differ only in their period: for the (s,S) policy, a port.</param>
/// <param name="Period">Its period, or 0.</param>
/// <param name="Rows">The rows it guards.</param>
internal sealed record Switch(int Column, int Chain, int Period, SwitchedRow[] Rows)
{
    public static Switch[] Of(Model model)
    {
        var chains = new Dictionary<(Family, string), int>();
        return
        [
            .. from rows in model.Switched.GroupBy(row => row.Guard.Column)
            let label = model.Columns.Labels[rows.Key]
            let chain = chains.TryAdd((label.Family, label.Subject), chains.Count)
                ? chains.Count - 1
                : chains[(label.Family, label.Subject)]
            select new Switch(rows.Key, chain, label.Period, [.. rows]),
        ];
    }

    /// <summary>The row that states the condition of one side, if it has one.</summary>
    public int? Condition(bool isOn)
    {
        foreach (var row in Rows)
        {
            if (row.IsCondition && row.Guard.IsOn == isOn)
            {
                return row.Row;
            }
        }

        return null;
    }

    /// <summary>How far values are from one side's rows, were the switch set to that side.</summary>
    public double Distance(Rows rows, double[] values, bool isOn, bool withCondition)
    {
        var kept = values[Column];
        values[Column] = isOn ? 1 : 0;
        var distance = 0.0;
        foreach (var row in Rows.Where(row => row.Guard.IsOn == isOn && (withCondition || !row.IsCondition)).Select(row => row.Row))
        {
            distance += rows.Activity(row, values) is var activity
                ? Math.Max(0, Math.Max(rows.Lower[row] - activity, activity - rows.Upper[row]))
                : 0;
        }

        values[Column] = kept;
        return distance;
    }
}
