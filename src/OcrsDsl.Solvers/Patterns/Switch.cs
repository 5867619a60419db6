namespace OcrsDsl.Solvers;

/// <summary>The binary variable of one If, with the rows it turns on and off.</summary>
/// <param name="Column">The binary.</param>
/// <param name="Chain">Shared by the switches that differ only in their period: for the (s,S) policy, a port.</param>
/// <param name="Period">Its period, or 0.</param>
/// <param name="Rows">The rows it guards.</param>
internal sealed record Switch(int Column, int Chain, int Period, SwitchedRow[] Rows)
{
    // A solver's binary is only nearly 0 or 1, so it is read as the nearer.
    private const double Halfway = 0.5;

    public static Switch[] AllOf(Model model)
    {
        var chains = new Dictionary<(Family Family, string Subject), int>();
        var switches = new List<Switch>();
        foreach (var rows in model.Switched.GroupBy(row => row.Guard.Column))
        {
            var label = model.Columns.Labels[rows.Key];
            var chainName = (label.Family, label.Subject);
            chains.TryAdd(chainName, chains.Count);
            switches.Add(new(rows.Key, chains[chainName], label.Period, [.. rows]));
        }

        return [.. switches];
    }

    public static bool IsOn(double value) => value > Halfway;

    public static double ValueOf(bool isOn) => isOn ? 1 : 0;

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

    /// <summary>How far values break what follows from the switch being off, whatever its condition says.</summary>
    public double BreachIfOff(Rows modelRows, double[] values) => Breach(modelRows, values, isOn: false, withCondition: false);

    /// <summary>Whether values are nearer to the rows of the switch being on than to those of its being off.</summary>
    public bool IsNearerOn(Rows modelRows, double[] values)
    {
        var breachIfOn = Breach(modelRows, values, isOn: true, withCondition: true);
        var breachIfOff = Breach(modelRows, values, isOn: false, withCondition: true);
        return breachIfOn < breachIfOff;
    }

    /// <summary>How far values are from one side's rows, were the switch set to that side.</summary>
    private double Breach(Rows modelRows, double[] values, bool isOn, bool withCondition)
    {
        // The value is set and put back, since a copy would cost a pass over every column.
        var original = values[Column];
        values[Column] = ValueOf(isOn);

        var total = 0.0;
        foreach (var row in Rows)
        {
            if (row.Guard.IsOn == isOn && (withCondition || !row.IsCondition))
            {
                var activity = modelRows.Activity(row.Row, values);
                var breach = Math.Max(modelRows.Lower[row.Row] - activity, activity - modelRows.Upper[row.Row]);
                total += Math.Max(0, breach);
            }
        }

        values[Column] = original;
        return total;
    }
}
